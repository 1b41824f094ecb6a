// Words, nodes and arcs, each with a label. Either may be chosen first: the parts or their label.

/** @import {Asked, Drawn} from "./index.js" */
/** @import {Categories} from "./parts/categories.js" */
/** @import {Mark, Markable} from "./parts/markable.js" */
import { addStyle, button, fill, holding, make } from "../dom.js";
import { categories } from "./parts/categories.js";
import { checkboxes } from "./parts/checkboxes.js";
import { markableParts } from "./parts/markable.js";

/** Okabe and Ito's, which most colour-blind people tell apart. A list also names every mark. */
const COLOURS = ["#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#d55e00", "#0072b2", "#f0e442"];
const UNLABELLED = "#76858f";

addStyle(`
  .tj-marks .tj-categories label { border-inline-start: .5rem solid var(--mark); }
  .tj-marks .tj-categories input { position: absolute; inset: 0; width: 100%; height: 100%; appearance: none; cursor: inherit; }
  .tj-marked { display: flex; align-items: center; gap: .35rem; height: 2.9rem; overflow: auto hidden; scrollbar-width: thin; }
  .tj-marked > span { font-size: .9rem; line-height: 1.2; color: var(--faint); }
  .tj-marked > button + span { white-space: nowrap; }
  .tj-screen .tj-marked button {
    flex: none; min-height: 2rem; padding: .1rem .5rem; font-size: .9rem;
    border-inline-start: .5rem solid var(--mark);
    &::after { content: " ✕" / ""; }
  }
`);

/** @param {Asked<Categories & {markable: Markable[]}>} asked @returns {Drawn} */
export function marks(asked) {
  const { question, stimuli, study, value, change } = asked;
  const { words } = study;
  /** @type {Mark[]} Those that still wait for a label are kept too, so that none is lost unseen. */
  let made = JSON.parse(value || "[]");
  const { parts, focus } = markableParts(stimuli, question.markable, pick);
  const list = make("div", { class: "tj-marked" });
  const labels =
    question.labels.length > 1 ? categories({ ...asked, value: "", change: settle }, checkboxes) : null;
  const inputs = [...(labels?.element.querySelectorAll("label input") ?? [])].map(
    (input) => /** @type {HTMLInputElement} */ (input),
  );
  const colourOf = (label = "") => COLOURS[question.labels.indexOf(label) % COLOURS.length] ?? UNLABELLED;
  for (const input of inputs) input.parentElement?.style.setProperty("--mark", colourOf(input.value));

  /** @param {Mark} mark @param {boolean} isSwept */
  function pick(mark, isSwept) {
    const there = made.filter((each) => overlap(each, mark));
    if (there.length && !isSwept && !inputs.some((input) => input.checked)) {
      made = made.filter((each) => !there.includes(each));
    } else {
      const joined = made.filter((each) => !each.label && areNeighbours(each, mark));
      made = [...made.filter((each) => !joined.includes(each)), spanning(mark, joined)];
    }
    settle();
  }

  /** Words that wait for a label side by side are one phrase. @param {Mark} one @param {Mark} other */
  function areNeighbours(one, other) {
    if (one.on !== other.on || !one.end || !other.end) return false;
    const gap = [Math.min(one.end, other.end), Math.max(one.start ?? 0, other.start ?? 0)];
    return !textOf(one, gap[0], gap[1]).trim();
  }

  /** @param {Mark} mark @param {Mark[]} others */
  function spanning(mark, others) {
    if (!mark.end) return mark;
    const ends = [mark, ...others].flatMap(({ start = 0, end = 0 }) => [start, end]);
    const [start, end] = [Math.min(...ends), Math.max(...ends)];
    return { ...mark, start, end, text: textOf(mark, start, end) };
  }

  /** @param {Mark} mark @param {number} start @param {number} end */
  function textOf({ on = 0 }, start, end) {
    return [...question.markable[on].text].slice(start, end).join("");
  }

  /** Gives the labels that are ticked to the marks that wait for one. */
  function settle() {
    const ticked = inputs.filter((input) => input.checked);
    const names = labels ? ticked.map((input) => input.value) : question.labels;
    if (names.length && made.some((mark) => !mark.label)) {
      const all = made.flatMap((mark) => (mark.label ? mark : names.map((label) => ({ ...mark, label }))));
      made = [...new Map(all.map((mark) => [`${placeOf(mark)}${mark.label}`, mark])).values()];
      for (const input of ticked) input.checked = false;
      ticked[0]?.dispatchEvent(new Event("change", { bubbles: true }));
    }
    show();
    list.lastElementChild?.scrollIntoView({ block: "nearest", inline: "nearest" });
    change(made.length ? JSON.stringify(made) : "");
  }

  function show() {
    for (const { element, mark } of parts) {
      const over = made.filter((each) => overlap(each, mark)).at(-1);
      element.setAttribute("aria-checked", String(Boolean(over)));
      element.style.setProperty("--mark", over ? colourOf(over.label) : "");
    }
    const advice = made.length ? problem() : words.how_to_mark;
    holding(list, ...made.map(listed), Boolean(advice) && make("span", { dir: "auto" }, advice));
  }

  /** @param {Mark} mark */
  function listed(mark) {
    const text = [...mark.text].length > 40 ? `${[...mark.text].slice(0, 39).join("")}…` : mark.text;
    const name = labels && mark.label ? `${mark.label}: ${text}` : text;
    const remove = button(name, () => {
      made = made.filter((each) => each !== mark);
      settle();
      focus();
    });
    remove.ariaLabel = fill(words.unmark, { mark: name });
    remove.style.setProperty("--mark", colourOf(mark.label));
    return remove;
  }

  function problem() {
    return made.every((mark) => mark.label) ? "" : words.give_label;
  }

  show();
  return {
    element: make("div", { class: "tj-marks" }, labels?.element ?? null, list),
    hint: words.marks_keys,
    problem,
    press(key, event) {
      if (key !== "ArrowLeft" && key !== "ArrowRight") return labels?.press?.(key, event) ?? false;
      focus();
      return true;
    },
  };
}

/** @param {Mark} mark */
function placeOf({ on, start, end, tree, node, arc }) {
  return JSON.stringify([on, start, end, tree, node, arc]);
}

/** @param {Mark} one @param {Mark} other */
function overlap(one, other) {
  if (!one.end || !other.end) return !one.end && !other.end && placeOf(one) === placeOf(other);
  return one.on === other.on && (one.start ?? 0) < other.end && (other.start ?? 0) < one.end;
}
