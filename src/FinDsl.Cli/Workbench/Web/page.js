// What all parts of the page share: its words, its buttons and forms, and the line that reports a failure.

export const language = document.documentElement.lang;
export const words = JSON.parse(document.body.dataset.words);
export const find = (selector) => document.querySelector(selector);

const actions = new Map();
const forms = new Map();

/** Handles the buttons with this data-action, wherever and whenever they appear. */
export const onAction = (name, handle) => actions.set(name, handle);

export const onSubmit = (id, handle) => forms.set(id, handle);

export function report(failure) {
  find("#alert span").textContent = failure?.message ?? "";
  find("#alert").hidden = !failure;
}

/** Runs something that the user asked for, and says so if it fails. */
export async function attempt(work) {
  report(null);
  try {
    await work();
  } catch (failure) {
    report(failure);
  }
}

/**
 * Shows HTML from the server, which has escaped all text in it. Whoever works by keyboard stays on the control that they were on,
 * or at the top of the new content if that is gone.
 */
export function show(region, html) {
  const focused = region.contains(document.activeElement) && document.activeElement !== region ? document.activeElement : null;
  region.innerHTML = html;
  if (!focused) return;

  const controls = [...region.querySelectorAll("button, input, select")];
  const alike = controls.filter((control) => signature(control) === signature(focused));
  const same = alike.find((control) => control.value === focused.value) ?? alike.find((control) => control.textContent === focused.textContent);
  (same ?? controls[0])?.focus();
}

const signature = (control) => [control.tagName, control.form?.id, control.name, control.dataset.action].join();

/** Fills a list from groups of [value, text] pairs. A group with no label stands at the top level. */
export function fill(select, groups, chosen) {
  select.replaceChildren();
  for (const { label, options } of groups.filter((group) => group.options.length > 0)) {
    const parent = label ? select.appendChild(Object.assign(document.createElement("optgroup"), { label })) : select;
    parent.append(...options.map(([value, text]) => new Option(text, value)));
  }
  select.value = chosen;
}

export function saveAs(name, blob) {
  const link = Object.assign(document.createElement("a"), { href: URL.createObjectURL(blob), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

document.addEventListener("click", (event) => {
  const button = event.target.closest("[data-action]");
  if (button && actions.has(button.dataset.action)) attempt(() => actions.get(button.dataset.action)(button.value));
});

document.addEventListener("submit", (event) => {
  event.preventDefault();
  attempt(() => forms.get(event.target.getAttribute("id"))?.(new FormData(event.target), event.target));
});

onAction("dismiss", () => report(null));
