// Puts each line of the file `questions` to the module, through the book's own script.
const fs = require("fs");
const vm = require("vm");

vm.runInThisContext(fs.readFileSync(`${__dirname}/../../src/book/assets/reference.js`, "utf8"));
startReference(fs.readFileSync(process.argv[2])).then((ask) => {
  const questions = fs.readFileSync("questions", "utf8").split("\n");
  console.log(questions.map((line) => JSON.stringify(ask(JSON.parse(line)))).join("\n"));
});
