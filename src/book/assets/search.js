// The search box, and what the book's scripts share. Text only ever enters a page as text.
"use strict";

const book = { root: new URL(".", document.currentScript.src).href };

book.element = (name, properties, ...children) => {
  const element = Object.assign(document.createElement(name), properties);
  element.append(...children.filter((child) => child != null));
  return element;
};

// The index comes as scripts, since a page that was opened from a folder may not fetch a file.
book.loadIndex = () =>
  (book.index ??= new Promise((resolve) => {
    const entries = [];
    const load = (number) => {
      book.addToIndex = (more, goesOn) => {
        more.forEach((entry) => entries.push(entry));
        goesOn ? load(number + 1) : resolve(entries);
      };
      document.head.append(book.element("script", { src: `${book.root}index-${number}.js` }));
    };
    load(1);
  }));

{
  const MOST_FOUND = 30;
  const { element } = book;
  const search = document.querySelector(".search");
  const box = search.querySelector("input");
  const list = search.querySelector("ul");
  let chosen = 0;

  const withoutBlanks = (text) => text.toLowerCase().replace(/\s/g, "");

  // The lower the rank, the better the entry fits. One that does not fit has none.
  function fit(entry, query) {
    const words = query.split(/\s+/);
    const has = (text) => words.every((word) => text.toLowerCase().includes(word));
    if ([entry.title, ...entry.names].some((name) => name.toLowerCase() === query)) return { entry, rank: 0 };
    if (has(entry.title)) return { entry, rank: 1 };
    const examples = entry.examples ?? [];
    const same = examples.find((expr) => withoutBlanks(expr) === withoutBlanks(query));
    if (same) return { entry, rank: 2, example: same };
    if (has(`${entry.part} ${entry.title} ${entry.text}`)) return { entry, rank: 3 };
    const example = examples.find((expr) => withoutBlanks(expr).includes(withoutBlanks(query)));
    return example && { entry, rank: 4, example };
  }

  function option({ entry, example }, index) {
    const link = element(
      "a",
      { href: book.root + entry.address, tabIndex: -1 },
      element("b", {}, entry.title),
      element("small", {}, ` ${entry.part} ${entry.kind}`),
      element("p", {}, example ? element("code", {}, example) : entry.text),
    );
    return element("li", { id: `/found/${index}`, role: "option" }, link);
  }

  function open(isOpen) {
    list.hidden = !isOpen;
    box.ariaExpanded = String(isOpen);
  }

  function choose(index) {
    const options = [...list.querySelectorAll("[role=option]")];
    chosen = (index + options.length) % options.length;
    options.forEach((each, place) => (each.ariaSelected = String(place === chosen)));
    options[chosen]?.scrollIntoView({ block: "nearest" });
    box.setAttribute("aria-activedescendant", options[chosen]?.id ?? "");
  }

  async function update() {
    const entries = await book.loadIndex();
    const query = box.value.trim().toLowerCase();
    const found = query ? entries.map((entry) => fit(entry, query)).filter(Boolean) : [];
    const isHere = ({ entry }) => location.href.startsWith(book.root + entry.address.split("/")[0]);
    found.sort((one, other) => one.rank - other.rank || isHere(other) - isHere(one));
    list.replaceChildren(...found.slice(0, MOST_FOUND).map(option));
    if (!found.length) list.append(element("li", {}, element("span", {}, "Nothing has these words.")));
    open(query !== "");
    choose(0);
  }

  const keys = {
    ArrowDown: () => (list.hidden ? update() : choose(chosen + 1)),
    ArrowUp: () => choose(chosen - 1),
    Enter: () => list.hidden || list.querySelector("[aria-selected=true] a")?.click(),
    Escape: () => open(false),
  };
  box.addEventListener("keydown", (event) => {
    if (!Object.hasOwn(keys, event.key)) return;
    event.preventDefault();
    keys[event.key]();
  });
  box.addEventListener("input", update);
  box.addEventListener("focus", update);
  // A press on a result must not close the list before its click arrives.
  list.addEventListener("mousedown", (event) => event.preventDefault());
  list.addEventListener("click", () => open(false));
  box.addEventListener("blur", () => open(false));
  document.addEventListener("keydown", (event) => {
    if (event.key !== "/" || event.target.matches?.("input, textarea, select")) return;
    event.preventDefault();
    box.focus();
  });
  search.hidden = false;
}
