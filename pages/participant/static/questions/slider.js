// A number on a line. The line has no thumb until they choose, so that nothing anchors them.

/** @import {Asked, Drawn} from "./index.js" */
import { addStyle, make } from "../dom.js";

/** In pixels. */
const THUMB = 26;
/** Keys that follow each other within this time make one number. */
const SAME_NUMBER_MS = 1500;

addStyle(`
  .tj-slider { display: grid; grid-template-columns: 1fr minmax(3rem, auto); align-items: center; column-gap: .6rem; }
  .tj-slider b { font-size: 1.15rem; text-align: center; font-variant-numeric: tabular-nums; }
  .tj-slider input {
    width: 100%; height: 2.6rem; margin: 0; appearance: none; cursor: pointer; touch-action: pan-y;
    background: linear-gradient(var(--edge) 0 0) center / calc(100% - ${THUMB}px) 6px no-repeat;
  }
  ${["-webkit-slider-thumb", "-moz-range-thumb"]
    .map(
      (thumb) => `.tj-slider input::${thumb} {
        width: ${THUMB}px; height: ${THUMB}px; appearance: none; opacity: var(--shown);
        background: var(--accent); border: 0; border-radius: 50%;
      }`,
    )
    .join("")}
  .tj-slider > div { display: flex; gap: .6rem; font-size: .9rem; line-height: 1.2; color: var(--faint); }
  .tj-slider span { flex: 2; text-align: center; }
  .tj-slider span:first-child { flex: 1; text-align: start; }
  .tj-slider span:last-child { flex: 1; text-align: end; }
`);

/** @param {Asked<{lowest: number, highest: number, step: number}>} asked @returns {Drawn} */
export function slider({ question, value, label, study, change }) {
  const { lowest: min, highest: max, step, labels } = question;
  const names = { "aria-labelledby": label, "aria-describedby": `${label}-ends` };
  const input = make("input", { type: "range", min, max, step, ...names });
  const number = make("b", { "aria-hidden": "true", dir: "ltr" });
  const along = (labels.length > 1 ? labels : [labels[0] ?? "", ""]).map((text, index, { length }) => {
    const end = { 0: String(min), [length - 1]: String(max) }[index];
    const isSaid = end === undefined || (text !== "" && Number(text) === Number(end));
    const parts = isSaid ? [text] : [end, text];
    return make("span", {}, ...parts.flatMap((part) => [make("bdi", {}, part), " "]));
  });
  const isMirrored = () => getComputedStyle(input).direction === "rtl";
  let typed = { text: "", at: 0 };

  /** @param {string} chosen */
  function show(chosen) {
    input.value = chosen;
    number.textContent = chosen && input.value;
    input.ariaValueText = chosen ? null : study.words.unanswered;
    input.style.setProperty("--shown", chosen ? "1" : "0");
  }

  /** The browser takes the nearest step. @param {string | number} chosen */
  function choose(chosen) {
    show(String(chosen));
    change(chosen === "" ? "" : input.value);
  }

  input.addEventListener("input", () => choose(input.value));
  // A click where the unseen thumb rests is no input, and an iPhone takes no tap on the line.
  input.addEventListener("pointerup", ({ clientX, button }) => {
    const { left, width } = input.getBoundingClientRect();
    const share = (clientX - left - THUMB / 2) / (width - THUMB);
    const fromLowest = isMirrored() ? 1 - share : share;
    if (button === 0) choose(min + fromLowest * (max - min));
  });
  show(value);
  return {
    element: make("div", { class: "tj-slider" }, input, number, make("div", { id: `${label}-ends` }, ...along)),
    hint: study.words.keys,
    press(key, { timeStamp, target }) {
      // Once the line has the focus, the browser moves it.
      if ((key === "ArrowLeft" || key === "ArrowRight") && target !== input) {
        input.focus();
        input.stepUp((key === "ArrowLeft") === isMirrored() ? 1 : -1);
        choose(input.value);
        return true;
      }
      if (!/^([\d.,-]|Backspace)$/.test(key)) return false;
      const fits = (/** @type {string} */ text) => !(Number(text) > max || Number(text) < Math.min(min, 0));
      const longer = (timeStamp - typed.at < SAME_NUMBER_MS ? typed.text : "") + key.replace(",", ".");
      const text = key === "Backspace" ? "" : fits(longer) ? longer : key;
      typed = { text, at: timeStamp };
      choose(text && Number(text) >= min && Number(text) <= max ? Number(text) : "");
      return true;
    },
  };
}
