// Calls to the server, with the token, and the bar that shows while one takes long.

import { find, language, onSubmit, words } from "./page.js";

const SHOWN_AFTER_MS = 400;
const POLLED_EVERY_MS = 250;

export class CallFailure extends Error {
  constructor(status, message) {
    super(message);
    this.status = status;
  }
}

/** The token comes in the address, and leaves it at once, so that it is in no bookmark. */
export function takeToken() {
  const given = new URLSearchParams(location.hash.slice(1)).get("token");
  if (!given) return false;
  sessionStorage.setItem("token", given);
  history.replaceState(null, "", location.pathname + location.search);
  return true;
}

const authorization = () => `Bearer ${sessionStorage.getItem("token") ?? ""}`;

function failureOf(status, text) {
  if (status === 401 && !find("#unlocking").open) find("#unlocking").showModal();
  return new CallFailure(status, JSON.parse(text).detail);
}

export async function send(path, body) {
  const request = { method: "POST", headers: { Authorization: authorization() }, body: JSON.stringify(body) };
  const response = await fetch(`/page/${path}?lang=${language}`, request).catch(() => {
    throw new CallFailure(0, words.unreachable);
  });
  if (!response.ok) throw failureOf(response.status, await response.text());
  return response;
}

export const call = async (path, body = {}) => (await send(path, body)).json();

function showProgress(share, text) {
  const bar = find("#progress progress");
  if (share == null) bar.removeAttribute("value");
  else bar.value = share;
  find("#progress span").textContent = text;
  find("#progress").hidden = false;
}

/** Waits for work on an upload, and shows how far the server is with reading it. */
export async function withProgress(upload, work) {
  let isDone = false;
  async function poll() {
    const progress = await call("progress", { upload }).catch(() => ({}));
    if (isDone) return;
    showProgress(progress.share, progress.words || words.working);
    timer = setTimeout(poll, POLLED_EVERY_MS);
  }

  let timer = setTimeout(poll, SHOWN_AFTER_MS);
  try {
    return await work;
  } finally {
    isDone = true;
    clearTimeout(timer);
    find("#progress").hidden = true;
  }
}

/** Sends files, and gives the id under which the server holds them. Only XMLHttpRequest tells how much is sent. */
export function upload(files) {
  const form = new FormData();
  for (const file of files) form.append("file", file, file.name);

  const request = new XMLHttpRequest();
  return new Promise((resolve, reject) => {
    request.upload.onprogress = (event) => showProgress(event.loaded / event.total, words.sending);
    request.onerror = () => reject(new CallFailure(0, `${words.unreadable} ${words.unreachable}`));
    request.onload = () => (request.status === 200 ? resolve(JSON.parse(request.response)) : reject(failureOf(request.status, request.response)));
    request.onloadend = () => (find("#progress").hidden = true);
    request.open("POST", `/page/uploads?lang=${language}`);
    request.setRequestHeader("Authorization", authorization());
    request.send(form);
  });
}

onSubmit("token-form", (fields) => {
  sessionStorage.setItem("token", fields.get("token").trim().replace(/^.*#token=/, ""));
  location.reload();
});
