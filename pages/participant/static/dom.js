// Small helpers. Text is always set as text; only `html` takes markup, which the server has escaped.

/** @import {Note} from "./types.js" */
/** @typedef {Node | string | null | false} Child */

/**
 * An attribute that is `false` is left out, and one that is a function is a listener.
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, string | number | boolean | ((event: any) => unknown)>} attributes
 * @param {...Child} children
 */
export function make(tag, attributes = {}, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") element.addEventListener(name, value);
    else if (value !== false) element.setAttribute(name, value === true ? "" : String(value));
  }
  return holding(element, ...children);
}

/**
 * @template {Element} Parent
 * @param {Parent} parent
 * @param {...Child} children
 */
export function holding(parent, ...children) {
  parent.replaceChildren(...children.filter((child) => child !== null && child !== false));
  return parent;
}

/** @param {string} markup @param {string} className */
export function html(markup, className = "") {
  return Object.assign(make("div", { class: className }), { innerHTML: markup });
}

/** @param {Element} parent @param {string} selector */
export function all(parent, selector) {
  return /** @type {HTMLElement[]} */ ([...parent.querySelectorAll(selector)]);
}

/** @param {string} label @param {() => unknown} click @param {"" | "primary" | "quiet"} look */
export function button(label, click, look = "") {
  return make("button", { type: "button", class: look && `tj-${look}`, dir: "auto", click }, label);
}

/** @param {Note | null} shown */
export function note(shown) {
  if (!shown) return null;
  const role = shown.tone === "problem" ? "alert" : "status";
  return make("p", { class: `tj-note tj-${shown.tone}`, role, dir: "auto" }, shown.text);
}

/** @param {string} text @param {Record<string, string | number>} values */
export function fill(text, values) {
  return text.replace(/\{(\w+)\}/g, (whole, name) => String(values[name] ?? whole));
}

/**
 * Opens a dialog over the screen that holds `anchor`. It is gone once it is closed.
 * @param {Element} anchor
 * @param {{title: string, body: Child[], close: string, confirm?: HTMLElement}} parts
 */
export function openDialog(anchor, { title, body, close, confirm }) {
  const dialog = make("dialog", { "aria-label": title });
  dialog.addEventListener("close", () => dialog.remove());
  const leave = button(close, () => dialog.close());
  const actions = make("div", { class: "tj-actions" }, leave, confirm ?? null);
  holding(dialog, make("h2", { class: "tj-heading", dir: "auto" }, title), ...body, actions);
  anchor.closest(".tj-screen")?.append(dialog);
  dialog.showModal();
  return dialog;
}

/** Rules that belong to one script, such as a question type's. They follow the style sheets. */
export function addStyle(/** @type {string} */ rules) {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(rules);
  document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];
}
