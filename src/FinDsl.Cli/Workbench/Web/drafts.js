// Text that is not saved yet. The browser keeps it for each folder of models, through reloads and restarts.

import { report, words } from "./page.js";

let prefix;

export const keyOf = (draft) => `${draft.shelf}/${draft.file}`;

export const isUnsaved = (draft) => draft.text !== draft.baseline || (draft.shelf === "folder" && !draft.version);

export function keepFor(folder) {
  prefix = `${JSON.stringify(folder)} `;
}

export const kept = (key) => JSON.parse(localStorage.getItem(`${prefix}draft ${key}`));

export const keptKeys = () =>
  Object.keys(localStorage).filter((name) => name.startsWith(`${prefix}draft `)).map((name) => name.slice(`${prefix}draft `.length));

export const forget = (draft) => localStorage.removeItem(`${prefix}draft ${keyOf(draft)}`);

export const lastOpened = () => localStorage.getItem(`${prefix}open`);

export function keep(draft) {
  try {
    localStorage.setItem(`${prefix}open`, keyOf(draft));
    if (isUnsaved(draft)) localStorage.setItem(`${prefix}draft ${keyOf(draft)}`, JSON.stringify(draft));
    else forget(draft);
  } catch {
    report(new Error(words.noStorage));
  }
}
