// Teaches Monaco the .fin language by asking the server, whose answers are in the forms of the Language Server Protocol.

import { call } from "./server.js";

export const LANGUAGE = "fin";
export const THEME = "findsl";

const COLOURS = {
  Comment: "586271", Text: "9c3a00", Number: "17643f", Keyword: "1d3fbb", Name: "1b2430", Function: "6f4e00", Model: "0b6a7d", Choice: "8a3b8f",
};
const COMPLETION_KINDS = { 3: "Function", 5: "Field", 6: "Variable", 7: "Class", 13: "Enum", 14: "Keyword", 20: "EnumMember" };

const rangeOf = ({ start, end }) => new monaco.Range(start.line + 1, start.character + 1, end.line + 1, end.character + 1);

const editOf = ({ range, newText }) => ({ range: rangeOf(range), text: newText });

const placeOf = ({ lineNumber, column }) => ({ line: lineNumber - 1, character: column - 1 });

export const markerOf = ({ range, severity, code, message }) =>
  ({ ...rangeOf(range), code, message, severity: severity === 1 ? monaco.MarkerSeverity.Error : monaco.MarkerSeverity.Warning });

/** Five numbers for each word, its place given from the word before. */
function encode(words) {
  let before = { line: 0, character: 0 };
  return new Uint32Array(words.flatMap(({ range: { start, end }, colour }) => {
    const [lines, characters] = [start.line - before.line, start.character - (start.line === before.line ? before.character : 0)];
    before = start;
    return [lines, characters, end.character - start.character, Object.keys(COLOURS).indexOf(colour), 0];
  }));
}

/** Brackets, comments and indents are those of the VS Code extension. */
async function configuration() {
  const shared = await (await fetch("/assets/language-configuration.json")).json();
  return {
    comments: shared.comments,
    brackets: shared.brackets,
    autoClosingPairs: shared.autoClosingPairs,
    wordPattern: new RegExp(shared.wordPattern.pattern, "gu"),
    indentationRules: Object.fromEntries(Object.entries(shared.indentationRules).map(([name, pattern]) => [name, new RegExp(pattern)])),
  };
}

export async function registerLanguage(draft) {
  const { languages, editor } = monaco;

  // The picture reports a server that has gone, so here a failure is only no answer.
  function ask(question, model, start, end = start) {
    const range = start && { start: placeOf(start), end: placeOf(end) };
    return call("editor", { draft: { ...draft(), text: model.getValue(), baseline: "" }, question, range }).catch(() => null);
  }

  languages.register({ id: LANGUAGE });
  languages.setLanguageConfiguration(LANGUAGE, await configuration());

  // The editor must know comments and texts at once, so as not to pair brackets or offer names inside them.
  languages.setMonarchTokensProvider(LANGUAGE, { tokenizer: { root: [[/#.*/, "comment"], [/"(?:[^"\\]|\\.)*"?/, "string"]] } });
  const colours = Object.entries({ ...COLOURS, comment: COLOURS.Comment, string: COLOURS.Text });
  editor.defineTheme(THEME, { base: "vs", inherit: true, rules: colours.map(([token, foreground]) => ({ token, foreground })), colors: {} });

  languages.registerDocumentSemanticTokensProvider(LANGUAGE, {
    getLegend: () => ({ tokenTypes: Object.keys(COLOURS), tokenModifiers: [] }),
    provideDocumentSemanticTokens: async (model) => ({ data: encode((await ask("colours", model)) ?? []) }),
    releaseDocumentSemanticTokens() {},
  });

  languages.registerCompletionItemProvider(LANGUAGE, {
    triggerCharacters: ["."],
    async provideCompletionItems(model, position) {
      const suggestions = ((await ask("completion", model, position)) ?? []).map((item) => ({
        label: { label: item.label, description: item.detail?.split(" · ")[0] },
        kind: languages.CompletionItemKind[COMPLETION_KINDS[item.kind]],
        documentation: item.documentation ? { value: item.documentation.value } : undefined,
        filterText: item.filterText,
        sortText: item.sortText,
        insertText: item.textEdit.newText,
        range: rangeOf(item.textEdit.range),
      }));
      return { suggestions, incomplete: true };
    },
  });

  languages.registerHoverProvider(LANGUAGE, {
    async provideHover(model, position) {
      const hover = await ask("hover", model, position);
      return hover && { range: rangeOf(hover.range), contents: [{ value: hover.contents.value }] };
    },
  });

  languages.registerCodeActionProvider(LANGUAGE, {
    async provideCodeActions(model, range) {
      const [resource, versionId] = [model.uri, model.getVersionId()];
      const fixes = (await ask("fixes", model, range.getStartPosition(), range.getEndPosition())) ?? [];
      const actions = fixes.map(({ title, kind, isPreferred, diagnostics, edit }) => ({
        title,
        kind,
        isPreferred,
        diagnostics: diagnostics.map(markerOf),
        edit: { edits: Object.values(edit.changes).flat().map((one) => ({ resource, versionId, textEdit: editOf(one) })) },
      }));
      return { actions, dispose() {} };
    },
  });

  languages.registerDocumentFormattingEditProvider(LANGUAGE, {
    provideDocumentFormattingEdits: async (model) => ((await ask("format", model)) ?? []).map(editOf),
  });
}
