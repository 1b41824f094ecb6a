// One of the stimuli, by its letter, or neither. Its pane shows that it is chosen.

/** @import {Asked} from "./index.js" */
import { make } from "../dom.js";
import { radios } from "./parts/radios.js";

/** @param {Asked<{ties: boolean}>} asked */
export function side(asked) {
  const { question, stimuli, study, change } = asked;
  const sides = question.labels.map((label, index) => ({
    value: String(index),
    keys: [String(index + 1), label.toLowerCase()],
    shown: [make("b", { dir: "auto" }, label)],
  }));
  const { tie, tie_keys, side_keys } = study.words;
  if (question.ties) {
    // In the middle, so that each letter stays below its own stimulus.
    const shown = [make("b", { dir: "auto" }, tie)];
    sides.splice(1, 0, { value: "tie", keys: ["3", "="], shown });
  }
  const outline = (/** @type {string} */ value) =>
    stimuli.forEach((figure, index) => figure.classList.toggle("tj-chosen", value === `${index}`));
  outline(asked.value);

  /** @type {Asked["change"]} */
  const choose = (value, isDone) => {
    outline(value);
    stimuli[Number(value)]?.scrollIntoView({ block: "nearest", inline: "nearest" });
    change(value, isDone);
  };
  const drawn = radios({ ...asked, change: choose }, sides, question.ties ? tie_keys : side_keys);
  drawn.element.classList.add("tj-row");
  return drawn;
}
