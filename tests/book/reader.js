// Uses the book in the folder `book` as a reader would, and prints what it sees.
const { pathToFileURL } = require("url");

const ROOT = `${pathToFileURL("book").href}/`;
const PAGES = ["index", "playground", "advantage/index", "advantage/join", "advantage/operators"].concat(
  ["advantage/profiles", "rexx/edge", "rexx/functions"],
);

// These functions run in the page.
const playground = () =>
  document.querySelector("output") && {
    expr: document.querySelector("textarea").value,
    values: [...document.querySelectorAll("output")].map((output) => output.textContent),
  };
const target = () => document.querySelector(":target")?.id;

function colours() {
  const luminance = (colour) => {
    const linear = (part) => (part <= 0.04045 ? part / 12.92 : ((part + 0.055) / 1.055) ** 2.4);
    const [red, green, blue] = colour.match(/\d+/g).map((part) => linear(part / 255));
    return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
  };
  const behind = (element) => {
    const colour = getComputedStyle(element).backgroundColor;
    return colour.startsWith("rgba") ? behind(element.parentElement) : luminance(colour);
  };
  const ratios = [...document.querySelectorAll("body *")].map((element) => {
    const sides = [luminance(getComputedStyle(element).color), behind(element)];
    return (Math.max(...sides) + 0.05) / (Math.min(...sides) + 0.05);
  });
  return { paper: behind(document.body), contrast: Math.min(...ratios) };
}

(async () => {
  const tab = await require("./chromium.js")(process.argv[2]);
  const seen = { errors: tab.errors, tooWide: [] };
  const focus = (selector) =>
    tab.until(`() => { const it = document.querySelector("${selector}"); it.focus(); it.select?.(); return true }`);

  await tab.open(`${ROOT}index.html`);
  await tab.press("/");
  await tab.type("slash not-equal");
  await tab.until(() => document.querySelector("[aria-selected=true]") !== null);
  await tab.press("Enter");
  seen.found = await tab.until(target);
  await focus(":target .try");
  await tab.press("Enter");
  seen.opened = await tab.until(playground);

  await focus("textarea");
  await tab.type("2 / N / 1E7");
  await focus("[name=digits]");
  await tab.type("4");
  await focus("[name=add]");
  await tab.press("Enter");
  await tab.type("N");
  await focus("[placeholder=value]");
  await tab.type("3");
  seen.changed = await tab.until(playground);
  await tab.open(await tab.until(() => location.href));
  seen.shared = await tab.until(playground);
  await focus(".answers li:last-child a");
  await tab.press("Enter");
  seen.cited = await tab.until(target);

  await tab.open(`${ROOT}playground.html#expr=${encodeURIComponent('"<img src=x>"')}`);
  const { values } = await tab.until(playground);
  seen.markup = { value: values[0], images: await tab.until(() => document.images.length) };

  await tab.open(`${ROOT}advantage/date.html`);
  for (const value of ["light", "dark"]) {
    await tab.send("Emulation.setEmulatedMedia", { features: [{ name: "prefers-color-scheme", value }] });
    seen[value] = await tab.until(colours);
  }

  await tab.send("Emulation.setDeviceMetricsOverride", { width: 360, height: 700, deviceScaleFactor: 1, mobile: true });
  for (const page of PAGES) {
    await tab.open(`${ROOT}${page}.html`);
    if (page === "playground") await tab.until(playground);
    const width = await tab.until(() => {
      document.querySelectorAll("details").forEach((details) => (details.open = true));
      return document.documentElement.scrollWidth;
    });
    if (width > 360) seen.tooWide.push(page);
  }
  console.log(JSON.stringify(seen));
  tab.close();
})();
