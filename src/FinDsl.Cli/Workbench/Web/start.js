// Starts the page, switches its tabs, and takes the files that are dropped on it.

import { attempt, find, onAction, onSubmit, report, words } from "./page.js";
import { call, takeToken, upload } from "./server.js";
import { DRAFT, firstSample, loading, state, update } from "./state.js";
import { listModels, showAfresh } from "./companies.js";
import { open, openDropped, showModels, startModels } from "./models.js";

function showTab() {
  const isSample = state.portfolio.upload.startsWith("samples/");
  find("#loaded output").textContent = isSample ? `${state.name} (${words.sample})` : state.name;
  for (const button of document.querySelectorAll("[data-action=tab]")) {
    button.ariaPressed = String(button.value === state.tab);
    find(`#${button.value}-tab`).hidden = button.value !== state.tab;
  }
  document.body.className = state.tab;
  return state.tab === "models" ? showModels() : showAfresh();
}

async function load(files) {
  if (files.length === 0) return;
  if (files.length === 1 && /\.fin$/i.test(files[0].name)) {
    await openDropped(files[0]);
    update({ tab: "models" });
    return showTab();
  }

  const name = files.length === 1 ? files[0].name : `${files[0].name} (+${files.length - 1})`;
  update(loading(await upload(files), name));
  find("#picture").replaceChildren();
  await showTab();
}

onAction("tab", (tab) => {
  update({ tab });
  return showTab();
});

onAction("choose", () => find("#chooser").click());

onSubmit("samples", async (fields) => {
  const sample = fields.get("sample");
  if (!sample) return;
  update(loading(`samples/${sample}`, sample));
  if (sample === "applicants.csv") {
    await open("samples/credit_policy.fin");
    update({ models: DRAFT });
  }
  await showTab();
});

find("#chooser").addEventListener("change", ({ target }) => attempt(() => load([...target.files]).finally(() => (target.value = ""))));

// These come before the editor's own, which would paste the file's name.
for (const type of ["dragover", "drop"]) {
  const take = (event) => {
    if (!event.dataTransfer.types.includes("Files")) return;
    event.preventDefault();
    event.stopPropagation();
    document.documentElement.classList.toggle("dropping", type === "dragover");
    if (type === "drop") attempt(() => load([...event.dataTransfer.files]));
  };
  addEventListener(type, take, { capture: true });
}
addEventListener("dragleave", () => document.documentElement.classList.remove("dropping"));

// The address of a restarted server differs only in its token, which a browser takes for a place on the same page.
addEventListener("hashchange", () => takeToken() && location.reload());

takeToken();
attempt(async () => {
  await startModels(listModels);
  await call("progress", state.portfolio).catch((failure) => {
    report(failure);
    update(firstSample());
  });
  await showTab();
});
