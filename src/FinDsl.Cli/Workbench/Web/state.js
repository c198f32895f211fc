// What is loaded and looked at. It lasts for as long as the browser's tab, reloads included.

export const DRAFT = "+draft";

/** All that goes with a set of files, and starts afresh with the next. */
export const loading = (upload, name) => ({
  portfolio: { upload, choices: {}, polishFigures: false, answers: {} },
  name,
  view: "list",
  company: null,
  listing: {},
});

export const firstSample = () => loading("samples/companies.csv", "companies.csv");

export const state = { tab: "companies", models: null, ...firstSample(), ...JSON.parse(sessionStorage.getItem("state")) };

export function update(changes) {
  Object.assign(state, changes);
  sessionStorage.setItem("state", JSON.stringify(state));
}
