// The playground's form. The state is a question in the words of `conform eval`, and lives in the address.
"use strict";

(async () => {
  const FIRST = "dialect=rexx&expr=RATE+*+1E-7+%2B+0&var=RATE%3Dstring%3A2.50";
  const FIELD_TYPES = ["string", "number", "number(8,2)", "logical", "date", "bytes", "nil"].concat(
    ["integer", "money", "cichar", "memo", "time", "timestamp"],
  );
  const { element } = book;
  const { dialects, module } = book.playground;
  const form = document.querySelector(".playground");
  const [problem, answers, command] = [".problem", ".answers", ".command"].map((it) => document.querySelector(it));
  const bytes = Uint8Array.from(atob(module), (character) => character.charCodeAt(0));
  let ask, rules, state, saving;

  const split = (text, sign) => {
    const place = text.indexOf(sign);
    return place < 0 ? [text, ""] : [text.slice(0, place), text.slice(place + 1)];
  };

  function load() {
    const address = new URLSearchParams(location.hash.slice(1));
    // A link to the contents or to the text changes the address too.
    if (state && !address.has("expr")) return;
    const given = address.has("expr") ? address : new URLSearchParams(FIRST);
    const variable = ([name, typed]) => [name, ...split(typed, ":")];
    state = {
      dialect: Object.hasOwn(dialects, given.get("dialect")) ? given.get("dialect") : "rexx",
      expr: given.get("expr"),
      settings: new Map(given.getAll("set").map((pair) => split(pair, "="))),
      variables: given.getAll("var").map((pair) => variable(split(pair, "="))),
    };
    drawForm();
    drawAnswers();
  }

  function question() {
    const named = state.variables.filter(([name]) => name !== "");
    return [
      state.dialect,
      state.expr,
      [...state.settings].map(([name, value]) => `${name}=${value}`),
      named.map(([name, type, value]) => `${name}=${type}:${value}`),
    ];
  }

  function changed() {
    drawAnswers();
    const [dialect, expr, set, variables] = question();
    const pairs = [["dialect", dialect], ["expr", expr]];
    pairs.push(...set.map((it) => ["set", it]), ...variables.map((it) => ["var", it]));
    const save = () => history.replaceState(null, "", `#${new URLSearchParams(pairs)}`);
    clearTimeout(saving);
    try {
      save();
    } catch {
      // Safari refuses more than 100 changes of the address in 10 seconds.
      saving = setTimeout(save, 10_000);
    }
  }

  // A list if there are choices, and otherwise a box.
  function control(value, choices, properties, take) {
    const options = [...new Set([...choices, value])].map((choice) => new Option(choice, choice));
    const made = choices.length ? element("select", {}, ...options) : element("input", { spellcheck: false });
    Object.assign(made, { value, autocapitalize: "off" }, properties);
    made.addEventListener("input", () => {
      take(made.value);
      changed();
    });
    return made;
  }

  function settingControl({ name, choices, default: usual }) {
    const take = (value) => (value === usual ? state.settings.delete(name) : state.settings.set(name, value));
    const properties = { name, ...(/^\d+$/.test(usual) && { inputMode: "numeric" }) };
    return element("label", {}, name, control(state.settings.get(name) ?? usual, choices, properties, take));
  }

  function variableRow(variable) {
    const types = state.dialect === "rexx" ? ["string"] : FIELD_TYPES;
    const parts = [["name", []], ["type", types], ["value", []]].map(([label, choices], index) =>
      control(variable[index], choices, { ariaLabel: label, placeholder: label }, (it) => (variable[index] = it)),
    );
    const remove = element("button", { type: "button", ariaLabel: "Remove this variable" }, "✕");
    remove.addEventListener("click", () => {
      state.variables.splice(state.variables.indexOf(variable), 1);
      drawForm();
      changed();
      form.elements.add.focus();
    });
    return element("div", { className: "variable" }, ...parts, remove);
  }

  function drawForm() {
    form.elements.dialect.value = state.dialect;
    form.elements.expr.value = state.expr;
    form.querySelector(".settings").replaceChildren(...dialects[state.dialect].settings.map(settingControl));
    // On a phone, the settings would push the answers out of sight.
    form.querySelector("details").open ||= state.settings.size > 0 || innerWidth > 640;
    form.querySelector(".variables").replaceChildren(...state.variables.map(variableRow));
  }

  function stepItem(step) {
    const rule = rules.get(step.rule);
    const cited = rule ? element("a", { href: rule.address, title: rule.text }, step.rule) : element("small", {}, step.rule);
    const result = element("code", { className: step.result == null ? "error" : "" }, step.result ?? "error");
    return element("li", {}, element("code", {}, step.operation), element("small", {}, " gives "), result, cited);
  }

  function answerCard(told) {
    const meaning = element("small", {}, dialects[state.dialect].profiles[told.profile]);
    return element(
      "section",
      {},
      element("h2", {}, told.profile, meaning),
      element("output", { className: told.outcome.startsWith("error") ? "error" : "" }, told.outcome),
      told.place && element("pre", {}, told.place),
      ...told.unspecified.map((choice) => element("p", { className: "note" }, `No page says: ${choice}.`)),
      told.grouping && element("div", {}, element("small", {}, "groups as "), element("code", {}, told.grouping)),
      element("ol", {}, ...told.steps.map(stepItem)),
      told.more ? element("small", {}, `and ${told.more} more steps`) : null,
    );
  }

  function complain(text) {
    problem.hidden = !text;
    problem.textContent = text ?? "";
  }

  function drawAnswers() {
    let answer;
    try {
      answer = ask(question());
    } catch (error) {
      answer = { problem: `The browser stopped the reference: ${error.message}` };
      startReference(bytes).then((fresh) => (ask = fresh));
    }
    complain(answer.problem);
    answers.replaceChildren(...(answer.profiles ?? []).map(answerCard));
    command.hidden = !answer.command;
    command.textContent = answer.command ?? "";
  }

  try {
    ask = await startReference(bytes);
  } catch (error) {
    return complain(`This browser cannot run the reference: ${error.message}`);
  }
  rules = new Map((await book.loadIndex()).map((entry) => [entry.title, entry]));
  form.elements.dialect.append(...Object.entries(dialects).map(([name, { title }]) => new Option(title, name)));
  form.elements.dialect.addEventListener("input", () => {
    state = { ...state, dialect: form.elements.dialect.value, settings: new Map() };
    if (state.dialect === "rexx") state.variables.forEach((variable) => (variable[1] = "string"));
    drawForm();
    changed();
  });
  form.elements.expr.addEventListener("input", () => {
    state.expr = form.elements.expr.value;
    changed();
  });
  form.elements.add.addEventListener("click", () => {
    state.variables.push(["", "string", ""]);
    drawForm();
    form.querySelector(".variable:last-child input").focus();
  });
  form.addEventListener("submit", (event) => event.preventDefault());
  window.addEventListener("hashchange", load);
  load();
  form.hidden = false;
})();
