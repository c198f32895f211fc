// The Monaco editor, behind the few things that the page asks of it.

import { find, language, words } from "./page.js";
import { LANGUAGE, THEME, markerOf, registerLanguage } from "./language.js";

const load = (module) => new Promise((resolve, reject) => require([module], resolve, () => reject(new Error(words.unreachable))));

async function loadMonaco() {
  require.config({ baseUrl: "/assets/" });

  // The editor takes its texts as it loads, so they must be there first.
  // The loader takes a name that ends in .js for an address, so the file that defines this one is fetched by hand.
  if (language === "pl") {
    await import("/assets/vs/nls.messages.pl.js");
    await load("vs/nls.messages.pl.js");
  }
  await load("vs/editor/editor.main");
}

export async function startEditor(element, { draft, edited, save }) {
  await loadMonaco();
  await registerLanguage(draft);
  const editor = monaco.editor.create(element, {
    model: null,
    theme: THEME,
    ariaLabel: words.editor,
    automaticLayout: true,
    fixedOverflowWidgets: true,
    fontSize: 14,
    lineNumbersMinChars: 3,
    minimap: { enabled: false },
    scrollBeyondLastLine: false,
    "semanticHighlighting.enabled": true,
    unicodeHighlight: { ambiguousCharacters: false },
    wordBasedSuggestions: "off",
    wordWrap: "on",
    wrappingIndent: "indent",
    // A word half typed is often a new name, which Enter must not replace.
    acceptSuggestionOnEnter: "off",
  });

  editor.onDidChangeModelContent(() => edited(text()));
  editor.addCommand(monaco.KeyMod.CtrlCmd | monaco.KeyCode.KeyS, save);
  const nothingToClose = "!suggestWidgetVisible && !findWidgetVisible && !editorHoverVisible && !editorHasSelection";
  editor.addCommand(monaco.KeyCode.Escape, () => find("#preview").focus(), nothingToClose);

  // Monaco gives all lines one kind of ending, so its text may differ from a file's before anything is typed.
  let loaded = {};
  const text = () => (editor.getModel().getAlternativeVersionId() === loaded.version ? loaded.text : editor.getValue());

  return {
    text,
    focus: () => editor.focus(),
    format: () => editor.getAction("editor.action.formatDocument").run(),
    mark: (problems) => monaco.editor.setModelMarkers(editor.getModel(), LANGUAGE, problems.map(markerOf)),

    /** The same text of the same file keeps its cursor and what can be undone. */
    load(content, key) {
      if (loaded.key === key && text() === content) return;
      const before = editor.getModel();
      const model = monaco.editor.createModel(content, LANGUAGE);
      model.updateOptions({ tabSize: 2, insertSpaces: true });
      loaded = { key, text: content, version: model.getAlternativeVersionId() };
      editor.setModel(model);
      before?.dispose();
    },

    goTo(lineNumber) {
      editor.setPosition({ lineNumber, column: editor.getModel().getLineFirstNonWhitespaceColumn(lineNumber) });
      editor.revealLineInCenterIfOutsideViewport(lineNumber);
      editor.focus();
    },
  };
}
