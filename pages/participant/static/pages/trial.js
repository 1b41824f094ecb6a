// One trial: its stimuli, its questions, and the button that confirms.

/** @import {Given, Page, Screen, Study} from "../types.js" */
/** @import {Visit} from "../visit.js" */
import { flagButton } from "../annotating.js";
import { button, holding, html, make, note, openDialog } from "../dom.js";
import { Form } from "../form.js";
import { item } from "../item.js";

/** A second Enter or tap that comes sooner than this was meant for the screen before. */
const UNSEEN_MS = 400;

/** @param {Screen} screen @param {Visit} visit @param {Study} study @returns {Page} */
export function trial(screen, visit, study) {
  const { words } = study;
  const shown = item(screen.item, words.item);
  const complaint = make("div");
  const hint = make("span", { class: "tj-hint", dir: "auto" });
  let seenFrom = screen.questions.length ? performance.now() + UNSEEN_MS : 0;

  const form = new Form(screen.questions, visit.draftOf(screen)?.given ?? screen.given ?? {}, {
    study,
    shown,
    hint,
    changed() {
      seenFrom = 0;
      complaint.replaceChildren();
      visit.keepDraft(screen, form.given);
    },
  });

  function next() {
    if (screen.given && isSame(form.given, screen.given)) return visit.confirm(screen, null);
    const problem = form.goToProblem() || showUnseen();
    if (problem) holding(complaint, note({ text: problem, tone: "problem" }));
    else if (performance.now() >= seenFrom) visit.confirm(screen, form.given);
  }

  function showUnseen() {
    const tab = screen.given ? undefined : shown.unseenTab();
    tab?.click();
    return tab && words.see_all;
  }

  const mayGoBack = screen.position > (visit.reply?.earliest ?? Infinity);
  const skip = () => askWhy(form.element, study, (why) => visit.confirm(screen, why));
  return {
    parts: [
      make("h1", { class: screen.item ? "tj-unseen" : "tj-heading", dir: "auto" }, screen.title),
      Boolean(screen.text) && html(screen.text, "tj-prose"),
      Boolean(screen.item) && shown.element,
      note(screen.note),
      form.element,
      complaint,
      make(
        "div",
        { class: "tj-actions" },
        mayGoBack && button(words.previous, () => visit.goBack(screen)),
        screen.may_abstain && button(words.cannot_judge, skip, "quiet"),
        screen.flag !== null && flagButton(screen, visit, words, study.longest_text),
        hint,
        button(words.next, next, "primary"),
      ),
    ],
    press(key, event) {
      if (key !== "Enter") return form.press(key, event);
      if (!form.goOn()) next();
      return true;
    },
  };
}

/** @param {Element} anchor @param {Study} study @param {(given: Given) => void} skip */
function askWhy(anchor, { words, longest_text }, skip) {
  const send = () => (box.value.trim() ? skip({ cannot_judge: box.value }) : box.focus());
  const keydown = (/** @type {KeyboardEvent} */ event) => {
    if (event.key !== "Enter" || event.shiftKey || event.isComposing) return;
    event.preventDefault();
    event.stopPropagation();
    send();
  };
  const box = make("textarea", { rows: 3, maxlength: longest_text, dir: "auto", keydown });
  openDialog(anchor, {
    title: words.cannot_judge,
    body: [make("label", { dir: "auto" }, words.cannot_judge_why, box)],
    close: words.cancel,
    confirm: button(words.skip, send, "primary"),
  });
}

/** @param {Given} one @param {Given} other */
function isSame(one, other) {
  return Object.keys({ ...one, ...other }).every((key) => (one[key] ?? "") === (other[key] ?? ""));
}
