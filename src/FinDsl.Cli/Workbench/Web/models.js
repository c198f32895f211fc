// The tab of models: which file is in the editor, and saving it.

import { attempt, fill, find, onAction, onSubmit, saveAs, words } from "./page.js";
import { call } from "./server.js";
import { forget, isUnsaved, keep, keepFor, kept, keptKeys, keyOf, lastOpened } from "./drafts.js";
import { startEditor } from "./editor.js";
import { hasErrors, preview, previewSoon } from "./preview.js";

const chooser = find("select[name=file]");
const naming = find("#naming");
let files, draft, editor, starting;
let filesChanged = () => {};

export const openDraft = () => draft;

/** Finds the file to start with. The editor itself is loaded only when its tab is first shown. */
export async function startModels(onFiles) {
  filesChanged = onFiles;
  await listFiles();
  keepFor(files.root);
  const first = files.folder.length > 0 ? `folder/${files.folder[0]}` : `samples/${files.samples[0]}`;
  await open(lastOpened() ?? first).catch(() => open(first));
}

export async function showModels() {
  editor = await (starting ??= startEditor(find("#editor"), { draft: openDraft, edited, save: () => attempt(save) }));
  editor.load(draft.text, keyOf(draft));
  await Promise.all([preview(draft, editor), listFiles().then(showState)]);
}

export async function open(key) {
  const [shelf, ...path] = key.split("/");
  await take(kept(key) ?? (await call("open", { shelf, file: path.join("/") })));
}

/** Opens a dropped .fin file. Against a file of the folder with the same name, it is an edit, and so shows what it would change. */
export async function openDropped(dropped) {
  const bytes = await dropped.arrayBuffer();
  const text = new TextDecoder(encodingOf(new Uint8Array(bytes))).decode(bytes);
  const file = files.folder.find((path) => path.split("/").at(-1) === dropped.name) ?? dropped.name;
  const earlier = kept(`folder/${file}`);
  if (earlier && earlier.text !== earlier.baseline && !confirm(words.discard)) return;
  const stored = (await onDisk({ shelf: "folder", file })) ?? earlier;
  await take({ shelf: "folder", file, text, baseline: stored?.baseline ?? text, version: stored?.version ?? null });
}

/** Those that findsl check reads. */
function encodingOf(bytes) {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  return new TextDecoder().decode(bytes).includes("\ufffd") ? "windows-1250" : "utf-8";
}

async function listFiles() {
  files = await call("files");
  filesChanged(files);
}

async function take(opened) {
  draft = opened;
  keep(draft);
  find("#conflict").hidden = true;
  showState();
  if (!editor) return;

  // The picture of another file must not stand beside this one, even dimmed.
  find("#picture").replaceChildren();
  editor.load(draft.text, keyOf(draft));
  await preview(draft, editor);
}

function edited(text) {
  draft = { ...draft, text };
  keep(draft);
  showState();
  previewSoon(draft, editor);
}

function showState() {
  const unsaved = keptKeys();
  const option = (key, text) => [key, unsaved.includes(key) ? `● ${text}` : text];
  const notOnDisk = [...unsaved, keyOf(draft)].filter((key) => key.startsWith("folder/"));
  const own = new Set([...files.folder.map((file) => `folder/${file}`), ...notOnDisk]);
  const groups = [
    { label: words.folder, options: [...own].sort().map((key) => option(key, key.slice("folder/".length))) },
    { label: words.samples, options: files.samples.map((file) => option(`samples/${file}`, file)) },
    { label: words.library, options: files.library.map(({ id }) => option(`library/${id}.fin`, `${id}.fin`)) },
  ];
  fill(chooser, groups, keyOf(draft));
  find("#saved").textContent = isUnsaved(draft) ? words.unsaved : draft.shelf === "folder" ? words.saved : words.readOnly;
  find("[data-action=revert]").disabled = !isUnsaved(draft);
}

function askName(purpose) {
  naming.dataset.purpose = purpose;
  naming.querySelector("[role=alert]").textContent = "";
  naming.querySelector("input").value = "";
  naming.showModal();
}

async function save() {
  if (draft.shelf !== "folder") return askName("save");

  const sent = draft;
  let saved;
  try {
    saved = await call("save", sent);
  } catch (failure) {
    if (failure.status !== 409) throw failure;
    return showConflict(sent);
  }

  // More may have been typed, or another file opened, meanwhile.
  if (keyOf(draft) !== keyOf(sent)) return keep(saved);
  await listFiles();
  await take({ ...saved, text: draft.text });
  if (hasErrors()) find("#saved").textContent = words.savedWithErrors;
}

/** A comment means nothing to the comparison, and would be lost with the rest, so the lines themselves are shown. */
async function showConflict(sent) {
  const [before, after] = [sent.version ? sent.baseline : "", (await onDisk(sent))?.text ?? ""].map((text) => text.split(/\r?\n/));
  const only = (lines, others, sign) => lines.filter((line) => !others.includes(line)).map((line) => `${sign} ${line}`);
  find("#conflict pre").textContent = [...only(before, after, "−"), ...only(after, before, "+")].join("\n");
  find("#conflict").hidden = false;
}

/** The file as it is now, or null if it is gone. */
const onDisk = ({ shelf, file }) =>
  call("open", { shelf, file }).catch((failure) => (failure.status === 404 || !files.root ? null : Promise.reject(failure)));

chooser.addEventListener("change", () => attempt(() => open(chooser.value).finally(showState)));

onAction("save", save);
onAction("name", askName);
onAction("cancel", () => naming.close());
onAction("format", () => editor.format());
onAction("line", (line) => editor.goTo(Number(line)));
onAction("download-model", () => saveAs(draft.file.split("/").at(-1), new Blob([draft.text])));

onAction("revert", async () => {
  if (!confirm(words.discard)) return;
  const stored = await onDisk(draft);
  forget(draft);
  await (stored ? take(stored) : open(`samples/${files.samples[0]}`));
});

onAction("compare", async () => {
  const stored = await onDisk(draft);
  await take({ ...draft, baseline: stored?.text ?? draft.baseline, version: stored?.version ?? null });
  find("#conflict").hidden = !stored;
  find("#saved").textContent = stored ? words.compared : words.unsaved;
  editor.focus();
});

onSubmit("name-form", async (fields) => {
  const purpose = naming.dataset.purpose;
  try {
    const started = await call("new", { name: fields.get("name").trim(), original: purpose === "new" ? null : draft });
    if (kept(keyOf(started))) throw new Error(words.nameTaken);

    // The edits to a sample or a library model go with the copy.
    const original = draft;
    naming.close();
    const shown = take(started);
    if (purpose !== "new" && original.shelf !== "folder") forget(original);
    await shown;
  } catch (failure) {
    if (!naming.open) throw failure;
    naming.querySelector("[role=alert]").textContent = failure.message;
    return;
  }
  showState();
  editor.focus();
  if (purpose === "save") await save();
});
