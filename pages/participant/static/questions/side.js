// One of the stimuli, by its letter. Its pane shows that it is chosen.

/** @import {Asked} from "./index.js" */
import { make } from "../dom.js";
import { radios } from "./radios.js";

/** @param {Asked} asked */
export function side(asked) {
  const { question, stimuli, study, change } = asked;
  const sides = question.labels.map((label, index) => ({
    value: String(index),
    keys: [String(index + 1), label.toLowerCase()],
    shown: [make("b", { dir: "auto" }, label)],
  }));
  const outline = (/** @type {string} */ value) =>
    stimuli.forEach((figure, index) => figure.classList.toggle("tj-chosen", value === `${index}`));
  outline(asked.value);

  /** @type {Asked["change"]} */
  const choose = (value, isDone) => {
    outline(value);
    change(value, isDone);
  };
  const drawn = radios({ ...asked, change: choose }, sides, study.words.side_keys);
  drawn.element.classList.add("tj-row");
  return drawn;
}
