// Numbered points in a row. Any of them may have a label.

/** @import {Asked} from "./index.js" */
import { make } from "../dom.js";
import { radios } from "./parts/radios.js";

const SHORT_LABEL = 24;

/** @param {Asked<{lowest: number}>} asked */
export function scale(asked) {
  const { labels, lowest } = asked.question;
  const points = labels.map((label, index) => {
    const value = String(lowest + index);
    const shown = [make("b", {}, value), " ", make("span", { dir: "auto" }, label)];
    return { value, keys: [value], shown };
  });
  const drawn = radios(asked, points, asked.study.words.keys);
  const hasOnlyEnds = !labels.slice(1, -1).some(Boolean);
  const isBrief = hasOnlyEnds && labels.every((label) => label.length <= SHORT_LABEL);
  drawn.element.classList.add("tj-row", isBrief ? "tj-brief" : "tj-wordy");
  return drawn;
}
