// Keeps the picture beside the editor up to date. One call is on its way at a time, and then the latest text follows.

import { find, report, show } from "./page.js";
import { call, withProgress } from "./server.js";
import { state } from "./state.js";

const TYPING_PAUSE_MS = 60;
let waiting, running, typing, reply, hasFailed;

export const hasErrors = () => reply?.hasErrors ?? false;

export function previewSoon(draft, editor) {
  find("#preview").ariaBusy = "true";
  clearTimeout(typing);
  typing = setTimeout(() => preview(draft, editor).catch(report), TYPING_PAUSE_MS);
}

export function preview(draft, editor) {
  clearTimeout(typing);
  find("#preview").ariaBusy = "true";
  waiting = draft;
  return (running ??= catchUp(editor).finally(() => (running = null)));
}

async function catchUp(editor) {
  while (waiting) {
    const draft = waiting;
    waiting = null;
    try {
      reply = await withProgress(state.portfolio.upload, call("preview", { draft, portfolio: state.portfolio }));
    } catch (failure) {
      dim(true);
      hasFailed = true;
      throw failure;
    }
    if (!waiting && draft.text === editor.text()) draw(editor);
  }
}

/** A picture that is not of the present text stays, so that the page does not jump, but cannot be taken for the present one. */
function dim(isStale) {
  find("#picture").classList.toggle("stale", isStale);
  find("#picture").inert = isStale;
}

function draw(editor) {
  if (hasFailed) report(null);
  hasFailed = false;
  editor.mark(reply.markers);
  show(find("#problems"), reply.problems);
  if (reply.picture !== null) show(find("#picture"), reply.picture);
  dim(reply.picture === null);
  find("#preview").ariaBusy = "false";
}
