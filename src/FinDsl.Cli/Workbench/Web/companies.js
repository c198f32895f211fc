// The tab of companies. The server draws each view, and this keeps what the user chose.

import { attempt, fill, find, onAction, onSubmit, saveAs, show, words } from "./page.js";
import { call, send, withProgress } from "./server.js";
import { DRAFT, state, update } from "./state.js";
import { openDraft } from "./models.js";

const TYPING_PAUSE_MS = 150;
const chooser = find("select[name=models]");
let latest = 0;
let typing;

const requestFor = ({ portfolio, models, view, company, listing }) =>
  ({ portfolio, models, view, company, listing, draft: models === DRAFT ? openDraft() : null });

/** Shows the tab with some changes. Where the server refuses them, they are not made, and a form stays as it was typed. */
export async function showCompanies(changes = {}, onlyRows = false) {
  const turn = ++latest;
  const request = { ...requestFor({ ...state, ...changes }), ...(onlyRows && { view: "rows" }) };
  const html = await withProgress(request.portfolio.upload, call("companies", request));
  if (turn !== latest) return;
  update(changes);
  show(find(onlyRows ? "#rows" : "#view"), html);
  find("#view").dataset.shown = turn;
}

/** Shows the tab for other data or models. What was there must go even if this fails, or it would be taken for their results. */
export function showAfresh() {
  find("#view").replaceChildren();
  chooser.value = state.models;
  return showCompanies();
}

export function listModels(files) {
  const own = files.ownModels.map((id) => [id, id]);
  const library = files.library.filter(({ id }) => !files.ownModels.includes(id)).map(({ id, title }) => [id, title]);
  const wholes = [["", words.wholeLibrary], ...(own.length > 0 ? [["*", words.wholeFolder]] : []), [DRAFT, words.inEditor]];
  if (![...wholes, ...own, ...library].some(([value]) => value === state.models)) update({ models: own.length > 0 ? "*" : "" });
  fill(chooser, [{ options: wholes }, { label: words.folder, options: own }, { label: words.library, options: library }], state.models);
}

const relist = (changes) => showCompanies({ listing: { ...state.listing, page: 0, ...changes } }, true);

const withPortfolio = (changes) => showCompanies({ portfolio: { ...state.portfolio, ...changes } });

chooser.addEventListener("change", () => {
  update({ models: chooser.value });
  attempt(showAfresh);
});

document.addEventListener("input", ({ target: { form } }) => {
  if (form?.getAttribute("id") !== "filters") return;
  clearTimeout(typing);
  typing = setTimeout(() => attempt(() => relist(Object.fromEntries(new FormData(form)))), TYPING_PAUSE_MS);
});

onAction("view", (view) => showCompanies({ view }));
onAction("page", (page) => relist({ page: Number(page) }));
onAction("sort", (sort) => relist({ sort, descending: state.listing.sort === sort && !state.listing.descending }));

onAction("company", async (company) => {
  await showCompanies({ company: company || null, view: company ? "report" : "list" });
  scrollTo(0, 0);
});

onAction("download", async (view) => {
  const response = await withProgress(state.portfolio.upload, send("download", requestFor({ ...state, view })));
  saveAs(/filename=([^;]+)/.exec(response.headers.get("Content-Disposition"))[1], await response.blob());
});

onSubmit("answers", (fields, form) => {
  // Answers to another model's questions are not in this form, and stay.
  const company = form.getAttribute("data-company");
  const all = Object.entries({ ...state.portfolio.answers[company], ...Object.fromEntries(fields) });
  return withPortfolio({ answers: { ...state.portfolio.answers, [company]: Object.fromEntries(all.filter(([, value]) => value.trim())) } });
});

onAction("forget-answers", () => withPortfolio({ answers: {} }));

/** An item by its name or its label. One that was accepted under other models stays, though these do not know it. */
function itemFor(typed) {
  const known = [...find("#items").options].find((item) => [item.value, item.text].some((text) => text.toLowerCase() === typed.toLowerCase()));
  if (known || !typed || state.portfolio.choices.map?.some((meaning) => meaning.endsWith(`=${typed}`))) return known?.value ?? typed;
  throw new Error(`${typed}: ${words.noSuchItem}`);
}

onSubmit("settle", (fields) => {
  const items = fields.getAll("item").map((item) => itemFor(item.trim()));
  const map = fields.getAll("label").flatMap((label, place) => (label.trim() && items[place] ? [`${label}=${items[place]}`] : []));
  const texts = ["unit", "sector", "decimalMark", "encodingName", "company"].map((name) => [name, fields.get(name).trim() || null]);
  const choices = { ...Object.fromEntries(texts), map, sheets: fields.getAll("sheets"), comparatives: fields.has("comparatives") };
  return withPortfolio({ choices, polishFigures: fields.has("polishFigures") });
});
