// A few words of their own.

/** @import {Asked, Drawn} from "./index.js" */
import { fill, make } from "../dom.js";

/** @param {Asked} asked @returns {Drawn} */
export function text({ value, label, study, change }) {
  const box = make("textarea", { rows: 2, dir: "auto", "aria-labelledby": label }, value);
  box.addEventListener("input", () => change(box.value));
  const limit = study.longest_text;
  return {
    element: box,
    takesTyping: true,
    problem: (typed) =>
      [...typed].length > limit ? fill(study.words.too_long, { limit: limit.toLocaleString() }) : "",
  };
}
