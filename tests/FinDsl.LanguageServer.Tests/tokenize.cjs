// Prints, for each file named, the innermost scope of each of its characters, as VS Code's own tokenizer gives them.
const fs = require("node:fs");
const path = require("node:path");
const extension = path.resolve(__dirname, "../../src/vscode");
const load = require("node:module").createRequire(path.join(extension, "package.json"));
const [textmate, oniguruma] = [load("vscode-textmate"), load("vscode-oniguruma")];

const registry = new textmate.Registry({
  onigLib: oniguruma.loadWASM(fs.readFileSync(load.resolve("vscode-oniguruma/release/onig.wasm"))).then(() => oniguruma),
  loadGrammar: async () => load(load("./package.json").contributes.grammars[0].path),
});

registry.loadGrammar("source.fin").then((grammar) => {
  const scopesOf = (file) => {
    let state = textmate.INITIAL;
    return fs.readFileSync(file, "utf8").split("\n").flatMap((line) => {
      const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
      state = ruleStack;
      return Array.from({ length: line.length + 1 }, (_, at) => tokens.findLast((token) => token.startIndex <= at).scopes.at(-1));
    });
  };
  console.log(JSON.stringify(process.argv.slice(2).map(scopesOf)));
});
