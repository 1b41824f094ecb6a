// A question's labels, each with its key and its description. Many of them get a search box.

/** @import {Asked, Drawn} from "../index.js" */
/** @import {Choice} from "./radios.js" */
import { addStyle, make } from "../../dom.js";
import { keyCap } from "./radios.js";
import { searchable } from "./searchable.js";

/** @typedef {{keys: string[], descriptions: string[]}} Categories */

const DIGITS = [..."1234567890"];

addStyle(`
  .tj-categories { --least: 9rem; grid-template-columns: repeat(auto-fit, minmax(min(100%, var(--least)), 1fr)); }
  .tj-categories.tj-long { --least: 17rem; }
  .tj-categories label > span { flex: 1; text-align: match-parent; }
  .tj-categories small { display: block; font-size: .85rem; color: var(--faint); }
  .tj-screen .tj-categories kbd { flex: none; min-width: 1.3rem; text-align: center; border: 1px solid var(--rule); border-radius: .25rem; }
  @media (hover: none) { .tj-categories kbd { display: none; } }
`);

/**
 * @param {Asked<Categories>} asked
 * @param {(asked: Asked, choices: Choice[], hint: string) => Drawn} draw
 */
export function categories(asked, draw) {
  const { question, study, label } = asked;
  const { labels, descriptions, keys: own } = question;
  const isMany = labels.length > DIGITS.length;
  const digits = digitsFor(question, isMany);
  const choices = labels.map((value, index) => {
    const keys = [own[index], digits[index]].filter(Boolean);
    const about = { id: `${label}-${index}`, "aria-hidden": "true" };
    const description = descriptions[index] ? make("small", about, descriptions[index]) : null;
    const words = make("span", { dir: "auto" }, value, description);
    return { value, keys, shown: keys.length ? [keyCap(keys[0]), words] : [words] };
  });
  const drawn = draw(asked, choices, own.some(Boolean) ? study.words.label_keys : study.words.keys);
  drawn.element.classList.add("tj-categories");
  const isLong = descriptions.some(Boolean) || labels.some((each) => each.length > 24);
  drawn.element.classList.toggle("tj-long", isLong);
  drawn.element.querySelectorAll("input").forEach((input, index) => {
    if (descriptions[index]) input.setAttribute("aria-describedby", `${label}-${index}`);
    if (choices[index].keys.length) input.ariaKeyShortcuts = choices[index].keys[0];
  });
  return isMany ? searchable(drawn, asked) : drawn;
}

/** The first ten go by their places, unless a digit could be taken to mean something else. */
function digitsFor(/** @type {Categories & {labels: string[]}} */ { labels, keys }, isMany = false) {
  if (keys.some((key) => DIGITS.includes(key))) return [];
  if (labels.every((name) => DIGITS.includes(name))) return labels;
  const isNumber = isMany ? /^\d/ : /^\d$/;
  return labels.some((name) => isNumber.test(name)) ? [] : DIGITS;
}
