// One tab of headless Chromium, driven through its debugging pipe.
const { spawn } = require("child_process");

const FLAGS = [
  "--headless",
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  "--remote-debugging-pipe",
  "--user-data-dir=profile",
  // Chromium will not start its sandbox as root.
  ...(process.getuid?.() === 0 ? ["--no-sandbox"] : []),
];

const PATIENCE = 300_000;

module.exports = async (program) => {
  const child = spawn(program, FLAGS, { stdio: ["ignore", "ignore", "ignore", "pipe", "pipe"] });
  process.on("exit", () => child.kill());
  setTimeout(() => process.exit(3), PATIENCE).unref();
  const [waiting, errors] = [[], []];
  let [unread, sessionId] = ["", undefined];
  child.stdio[4].setEncoding("utf8").on("data", (more) => {
    const messages = (unread + more).split("\0");
    unread = messages.pop();
    for (const { id, result, method, params } of messages.map((text) => JSON.parse(text))) {
      waiting[id]?.(result);
      if (method === "Runtime.exceptionThrown") errors.push(params.exceptionDetails.exception?.description);
    }
  });
  const send = (method, params) =>
    new Promise((resolve) => {
      child.stdio[3].write(`${JSON.stringify({ id: waiting.push(resolve) - 1, method, params, sessionId })}\0`);
    });
  const { targetId } = await send("Target.createTarget", { url: "about:blank" });
  ({ sessionId } = await send("Target.attachToTarget", { targetId, flatten: true }));
  await send("Runtime.enable");
  await send("Emulation.setFocusEmulationEnabled", { enabled: true });

  // Runs a function in the page until it gives something.
  async function until(look) {
    for (;;) {
      const expression = `document.readyState === "complete" ? (${look})() : null`;
      const value = (await send("Runtime.evaluate", { expression, returnByValue: true }))?.result.value;
      if (value != null && value !== false) return value;
      await new Promise((resolve) => setTimeout(resolve, 25));
    }
  }

  return {
    send,
    until,
    errors,
    type: (text) => send("Input.insertText", { text }),
    async press(key) {
      await send("Input.dispatchKeyEvent", { type: "keyDown", key, text: key === "Enter" ? "\r" : key });
      await send("Input.dispatchKeyEvent", { type: "keyUp", key });
    },
    async open(url) {
      for (const each of ["about:blank", url]) {
        await send("Page.navigate", { url: each });
        await until(`() => location.href === ${JSON.stringify(each)}`);
      }
    },
    close() {
      sessionId = undefined;
      send("Browser.close");
    },
  };
};
