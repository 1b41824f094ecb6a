// The last screen, for every way that a visit can end.

/** @import {Page, Screen, Study, Words} from "../types.js" */
/** @import {Visit} from "../visit.js" */
import { itemsButton } from "../annotating.js";
import { button, html, make, openDialog } from "../dom.js";

/** @param {Screen} screen @param {Visit} visit @param {Study} study @returns {Page} */
export function end(screen, visit, study) {
  const { words } = study;
  const parts = farewell(screen, html(screen.text), study);
  if (Number.isInteger(visit.reply?.answered)) parts.push(itemsButton(visit, words));
  if (visit.reply?.may_erase) {
    const summary = make("summary", { dir: "auto" }, words.changed_mind);
    parts.push(make("details", {}, summary, wayOut(visit, words)));
  }
  return { parts: [make("div", { class: "tj-reading" }, ...parts)], press: () => false };
}

/** @param {Screen} screen @param {HTMLElement} text @param {Study} study @returns {Node[]} */
export function farewell({ title, completion: { code, url } }, text, { words }) {
  const parts = [make("h1", { class: "tj-heading", dir: "auto" }, title), text];
  if (code) {
    const shown = make("code", { class: "tj-code", dir: "ltr" }, code);
    const copy = button(words.copy_code, async () => {
      getSelection()?.selectAllChildren(shown);
      // Only a page with TLS has a clipboard.
      if (navigator.clipboard) await navigator.clipboard.writeText(code);
      else document.execCommand("copy");
      copy.textContent = words.copied;
    });
    parts.push(
      make("h2", { class: "tj-heading", dir: "auto" }, words.code),
      make("div", { class: "tj-buttons" }, shown, copy),
    );
  }
  if (url) parts.push(make("a", { class: "tj-primary", href: url, dir: "auto" }, words.return_link));
  return parts;
}

/** @param {Visit} visit @param {Words} words */
export function wayOut(visit, words) {
  const attributes = { type: "button", class: "tj-quiet tj-leave", dir: "auto" };
  const leave = make("button", attributes, make("span", {}, words.withdraw));
  leave.addEventListener("click", () =>
    openDialog(leave, {
      title: words.withdraw,
      body: [make("p", { class: "tj-text", dir: "auto" }, words.withdraw_warning)],
      close: words.cancel,
      confirm: button(words.withdraw_confirm, () => visit.withdraw()),
    }),
  );
  return leave;
}
