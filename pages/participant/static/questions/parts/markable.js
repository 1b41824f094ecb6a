// Turns the words, nodes and arcs of the stimuli into checkboxes, for pointer and keyboard.

import { addStyle, all, holding, make } from "../../dom.js";

/**
 * `Mark` in study/model/questions/marks.py.
 * @typedef {object} Mark
 * @property {number} [on]
 * @property {number} [start]
 * @property {number} [end]
 * @property {number} [tree]
 * @property {string} [node]
 * @property {string[]} [arc]
 * @property {string} text
 * @property {string} [label]
 */
/** @typedef {{text: string, parts: Mark[]}} Markable What a stimulus has to mark. */
/** @typedef {{element: HTMLElement, mark: Mark}} Part */

addStyle(`
  .tj-markable .tj-text { line-height: 1.8; user-select: none; -webkit-user-select: none; touch-action: pan-y pinch-zoom; }
  .tj-markable [role="checkbox"] { --tint: color-mix(in srgb, var(--mark, transparent) 28%, transparent); cursor: pointer; }
  .tj-markable span[role="checkbox"] { padding-block: .15em; background: var(--tint); border-bottom: 2px solid var(--mark, transparent); }
  .tj-markable .tj-halo { fill: none; stroke: var(--tint); stroke-width: 24; stroke-dasharray: none; pointer-events: stroke; }
  .tj-markable rect.tj-halo { stroke-width: 12; }
  .tj-markable g[aria-checked="true"] > rect:not(.tj-halo) { fill: color-mix(in srgb, var(--mark) 22%, white); stroke: var(--mark); stroke-width: 2; }
  .tj-markable [role="checkbox"].tj-swept { --tint: #8886; }
  @media (hover: hover) { .tj-markable [aria-checked="false"]:hover { --tint: #8884; } }
`);

/**
 * @param {HTMLElement[]} figures
 * @param {Markable[]} markable
 * @param {(mark: Mark, isSwept: boolean) => void} pick
 */
export function markableParts(figures, markable, pick) {
  const parts = figures.flatMap((figure, index) => [
    ...partsOfTrees(figure, markable[index].parts),
    ...wordsOf(figure, markable[index].text, figures.length > 1 ? { on: index } : {}),
  ]);
  const indexes = new Map(parts.map(({ element }, index) => [element, index]));
  const indexOf = (/** @type {any} */ target) => indexes.get(target?.closest("[role=checkbox]")) ?? -1;
  /** Where the keyboard is, and where a sweep over several words began, if one is under way. */
  let [cursor, anchor] = [0, -1];
  let clicked = -1;

  /** @param {number} index */
  function moveTo(index) {
    parts[cursor].element.tabIndex = -1;
    cursor = index;
    parts[cursor].element.tabIndex = 0;
    const { start, on } = parts[cursor].mark;
    if (start === undefined || on !== parts[anchor]?.mark.on) anchor = -1;
    const inSweep = new Set(anchor < 0 ? [] : swept());
    for (const part of parts) part.element.classList.toggle("tj-swept", inSweep.has(part));
  }

  function swept() {
    const from = anchor < 0 ? cursor : anchor;
    return parts.slice(Math.min(from, cursor), Math.max(from, cursor) + 1);
  }

  function finish() {
    const [first, ...rest] = swept();
    anchor = -1;
    moveTo(cursor);
    pick({ ...first.mark, end: (rest.at(-1) ?? first).mark.end }, rest.length > 0);
  }

  /** @param {PointerEvent} down */
  function sweep(down) {
    const text = /** @type {Element} */ (down.target).closest(".tj-text");
    anchor = -1;
    if (!text || down.button) return;
    const over = new AbortController();
    const under = (/** @type {PointerEvent} */ { clientX, clientY }) => {
      const element = document.elementFromPoint(clientX, clientY);
      return text.contains(element) ? indexOf(element) : -1;
    };
    const follow = (/** @type {PointerEvent} */ event) => {
      const index = under(event);
      if (anchor < 0) anchor = index;
      if (index >= 0) moveTo(index);
    };
    const end = (/** @type {PointerEvent} */ event) => {
      over.abort();
      const isClick = anchor === cursor && indexOf(down.target) === anchor && under(event) === anchor;
      if (anchor >= 0 && event.type === "pointerup" && !isClick) return finish();
      anchor = -1;
      moveTo(cursor);
    };
    follow(down);
    addEventListener("pointermove", follow, over);
    addEventListener("pointerup", end, over);
    addEventListener("pointercancel", end, over);
  }

  /** @param {MouseEvent} event */
  function click({ target, detail }) {
    const index = indexOf(target);
    // A double click is how people are used to selecting a word.
    if (index < 0 || (detail === 2 && index === clicked)) return;
    moveTo((clicked = index));
    finish();
  }

  /** @param {KeyboardEvent} event */
  function keydown(event) {
    if (indexOf(event.target) < 0 || event.ctrlKey || event.metaKey || event.altKey) return;
    cursor = indexOf(event.target);
    const index = destination(event.key, parts, cursor);
    if (index === undefined) {
      const isSweeping = anchor >= 0 && !["Shift", "Tab"].includes(event.key);
      if (event.key === " " ? !event.repeat : isSweeping) finish();
      if (event.key !== " ") return;
    } else {
      if (!event.shiftKey || parts[cursor].mark.start === undefined) anchor = -1;
      else if (anchor < 0) anchor = cursor;
      moveTo(index);
      parts[cursor].element.focus();
    }
    event.preventDefault();
    event.stopPropagation();
  }

  parts.forEach(({ element }, index) => {
    element.setAttribute("role", "checkbox");
    element.tabIndex = index ? -1 : 0;
  });
  for (const figure of figures) {
    figure.classList.add("tj-markable");
    figure.addEventListener("pointerdown", sweep);
    figure.addEventListener("click", click);
    figure.addEventListener("keydown", keydown);
  }
  return { parts, focus: () => parts[cursor]?.element.focus() };
}

/** Where a key leads, if anywhere. @param {string} key @param {Part[]} parts @param {number} from */
function destination(key, parts, from) {
  const onward = getComputedStyle(parts[from].element).direction === "rtl" ? -1 : 1;
  const far = parts.length;
  const step = { ArrowRight: onward, ArrowLeft: -onward, Home: -far, End: far }[key];
  if (step) return Math.max(0, Math.min(from + step, far - 1));
  const lines = { ArrowDown: 1, ArrowUp: -1 }[key];
  if (!lines) return undefined;
  const top = (/** @type {number} */ index) => parts[index].element.getBoundingClientRect().top;
  let index = from;
  while (parts[index + lines] && Math.abs(top(index) - top(from)) < 8) index += lines;
  return index;
}

/**
 * The text is shown as it was written, since the offsets count its code points.
 * @param {HTMLElement} figure @param {string} text @param {{on?: number}} where @returns {Part[]}
 */
function wordsOf(figure, text, where) {
  const [shown] = all(figure, ".tj-words");
  if (!shown) return [];
  const paragraph = make("p", { class: "tj-text", dir: "auto" });
  const parts = [];
  let end = 0;
  for (const { segment } of new Intl.Segmenter("und", { granularity: "word" }).segment(text)) {
    const start = end;
    end += [...segment].length;
    const element = segment.trim() ? make("span", {}, segment) : null;
    paragraph.append(element ?? segment);
    if (element) parts.push({ element, mark: { ...where, start, end, text: segment } });
  }
  holding(shown, paragraph);
  return parts;
}

/**
 * A drawing has a group for each arc and then each node, in the order of `marks`.
 * @param {HTMLElement} figure @param {Mark[]} marks @returns {Part[]}
 */
function partsOfTrees(figure, marks) {
  let next = 0;
  return all(figure, ".tj-tree svg").flatMap((drawing) => {
    drawing.setAttribute("role", "group");
    const parts = all(drawing, ":scope > g").map((element) => {
      const mark = marks[next++];
      const halo = /** @type {Element} */ (element.children[0].cloneNode());
      halo.classList.add("tj-halo");
      element.prepend(halo);
      element.setAttribute("aria-label", mark.text);
      return { element, mark };
    });
    // The keyboard goes from the root to each arc, and on to the node below it.
    const [root, ...nodes] = parts.filter(({ mark }) => !mark.arc);
    return [root, ...nodes.flatMap((node, index) => [parts[index], node])];
  });
}
