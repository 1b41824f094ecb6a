// One of a list of options, each on a line.

/** @import {Asked} from "./index.js" */
import { make } from "../dom.js";
import { keyCap, radios } from "./parts/radios.js";

/** @param {Asked} asked */
export function option(asked) {
  const options = asked.question.labels.map((label, index) => ({
    value: label,
    keys: [String(index + 1)],
    shown: [keyCap(String(index + 1)), make("span", { dir: "auto" }, label)],
  }));
  return radios(asked, options, asked.study.words.keys);
}
