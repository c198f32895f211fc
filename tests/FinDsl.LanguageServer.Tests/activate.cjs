// Activates the extension against stand-ins for VS Code and its language client, and prints what it starts or says.
const Module = require("node:module");
const subscription = () => ({});
const standIns = {
  vscode: {
    commands: { registerCommand: subscription },
    window: { showErrorMessage: async (message) => console.log(message) },
    workspace: { onDidChangeConfiguration: subscription, getConfiguration: () => ({ get: () => process.argv[2] }) },
  },
  "vscode-languageclient/node": {
    LanguageClient: class {
      constructor(id, name, { command, args }) {
        this.start = async () => console.log("started", command, ...args);
      }
    },
  },
};

const load = Module._load;
Module._load = (name, ...rest) => standIns[name] ?? load(name, ...rest);
process.env.PATH = process.env.HOME = process.env.USERPROFILE = process.argv[3];
require("../../src/vscode/extension.js").activate({ subscriptions: [] });
