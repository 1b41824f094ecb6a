// An annotator's two extra controls: the list of their items, and the flag on one.

/** @import {Listed, Screen, Words} from "./types.js" */
/** @import {Visit} from "./visit.js" */
import { button, holding, make, openDialog } from "./dom.js";
import { post } from "./line.js";

/** @param {Visit} visit @param {Words} words */
export function itemsButton(visit, words) {
  const open = button(words.my_items, () => listItems(open, visit, words), "quiet");
  return open;
}

/** @param {Screen} screen @param {Visit} visit @param {Words} words @param {number} longest */
export function flagButton(screen, visit, words, longest) {
  const label = () => (visit.flagOf(screen) ? words.flagged : words.flag);
  const open = button(label(), ask, "quiet");

  function ask() {
    const box = make("textarea", { rows: 3, maxlength: longest, dir: "auto" }, visit.flagOf(screen));
    const save = () => {
      visit.flag(screen, box.value.trim());
      open.textContent = label();
      dialog.close();
    };
    const dialog = openDialog(open, {
      title: words.flag,
      body: [make("label", { dir: "auto" }, words.flag_note, box)],
      close: words.cancel,
      confirm: button(words.save_flag, save, "primary"),
    });
    dialog.addEventListener("close", () => backToTheTrial(open));
  }
  return open;
}

/** @param {HTMLElement} anchor @param {Visit} visit @param {Words} words */
function listItems(anchor, visit, words) {
  const rows = make("ol", { class: "tj-items" });
  const more = button(words.more, () => load(next));
  const which = make(
    "select",
    { "aria-label": words.my_items, change: () => load(1) },
    ...["all", "unanswered", "flagged"].map((value) => make("option", { value }, words[value])),
  );
  const number = make("input", { type: "number", min: 1, max: visit.reply?.count ?? 1, required: true });
  const submit = (/** @type {Event} */ event) => {
    event.preventDefault();
    go(number.valueAsNumber);
  };
  const byNumber = make("form", { submit }, make("label", { dir: "auto" }, words.go_to, " ", number));
  byNumber.append(make("button", { dir: "auto" }, words.go));
  const dialog = openDialog(anchor, {
    title: words.my_items,
    body: [make("div", { class: "tj-item-tools" }, byNumber, which), rows],
    close: words.close,
    confirm: more,
  });
  dialog.addEventListener("close", () => backToTheTrial(anchor));
  let [next, latest] = [1, 0];
  load(1);

  /** @param {number} position */
  function go(position) {
    dialog.close();
    visit.jump(position);
  }

  /** @param {number} first */
  async function load(first) {
    const turn = ++latest;
    more.hidden = true;
    const reply = await post(visit.listing({ which: which.value, first }));
    if (turn !== latest) return;
    if (first === 1) rows.replaceChildren();
    if (!reply) return rows.append(make("li", { dir: "auto" }, words.unavailable));
    rows.append(...reply.items.map(row));
    if (!rows.children.length) holding(rows, make("li", { dir: "auto" }, words.no_items));
    next = (reply.items.at(-1)?.position ?? 0) + 1;
    more.hidden = !reply.more_items;
  }

  /** @param {Listed} item */
  function row({ position, text, is_answered, flag }) {
    const state = [is_answered && words.answered, flag && words.flagged].filter(Boolean).join(", ");
    const open = make(
      "button",
      { type: "button", click: () => go(position) },
      make("b", {}, String(position)),
      make("span", { dir: "auto" }, text),
      make("small", { dir: "auto" }, state),
    );
    return make("li", {}, open);
  }
}

/** Not to the button, where the next Enter would open the dialog again. */
function backToTheTrial(/** @type {Element} */ anchor) {
  /** @type {HTMLElement | null | undefined} */ (
    anchor.closest(".tj-screen")?.querySelector(".tj-body")
  )?.focus();
}
