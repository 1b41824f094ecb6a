// A search box over many labels. Typing narrows them, and Enter takes the best match.

/** @import {Asked, Drawn} from "../index.js" */
/** @import {Categories} from "./categories.js" */
import { addStyle, fill, make } from "../../dom.js";

addStyle(`
  .tj-finder { display: flex; flex-wrap: wrap; align-items: center; gap: .2rem .7rem; margin-bottom: .2rem; }
  .tj-finder input {
    flex: 0 1 20rem; min-width: 0; padding: .4rem .6rem; font: inherit; color: inherit;
    background: var(--paper); border: 1px solid var(--edge); border-radius: .45rem;
  }
  .tj-finder [role="status"] { flex: 1 1 12rem; min-height: 1.45em; font-weight: 600; overflow-wrap: anywhere; }
  .tj-finder + .tj-categories {
    grid-template-columns: repeat(auto-fill, minmax(min(100%, var(--least) + 2rem), 1fr)); grid-auto-rows: max-content;
    height: 10rem; padding: 3px; overflow-y: auto;
    & [hidden] { display: none; }
    & .tj-match { outline: 2px solid var(--accent); }
  }
`);

/** @param {Drawn} list @param {Asked<Categories>} asked @returns {Drawn} */
export function searchable(list, { question, study: { words } }) {
  const rows = [...list.element.querySelectorAll("label")];
  const inputs = [...list.element.querySelectorAll("input")];
  const [names, descriptions] = [question.labels.map(plain), question.descriptions.map(plain)];
  const named = { "aria-label": words.find_label, placeholder: words.find_label };
  const box = make("input", { type: "search", dir: "auto", ...named, input: narrow, keydown });
  const said = make("span", { role: "status", dir: "auto" });
  /** @type {number[]} The best first. There are none without a search. */
  let matches = [];
  let at = 0;

  function narrow() {
    const sought = plain(box.value);
    const ranks = names.map((name, index) => rank(sought, name, descriptions[index]));
    rows.forEach((row, index) => {
      row.hidden = ranks[index] < 0;
      row.style.order = String(ranks[index]);
    });
    matches = sought ? [...ranks.keys()].filter((index) => ranks[index] >= 0) : [];
    matches.sort((one, other) => ranks[one] - ranks[other]);
    pointAt(0);
  }

  /** @param {number} place */
  function pointAt(place) {
    at = Math.max(0, Math.min(place, matches.length - 1));
    rows.forEach((row, index) => row.classList.toggle("tj-match", index === matches[at]));
    rows[matches[at]]?.scrollIntoView({ block: "nearest" });
    say();
  }

  /** What is chosen may be scrolled out of sight, so it is also said here. */
  function say() {
    const chosen = inputs.filter((input) => input.checked).map((input) => input.value);
    if (!plain(box.value)) said.textContent = chosen.length ? `✓ ${chosen.join("; ")}` : "";
    else if (!matches.length) said.textContent = words.no_label;
    else said.textContent = fill(words.best_match, { label: question.labels[matches[at]] });
  }

  /** @param {KeyboardEvent} event */
  function keydown(event) {
    if (!box.value || event.isComposing || event.keyCode === 229) return;
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step) pointAt(at + step);
    else if (event.key !== "Enter") return;
    else if (matches.length && !event.repeat) take(inputs[matches[at]]);
    event.preventDefault();
    event.stopPropagation();
  }

  /** @param {HTMLInputElement} input */
  function take(input) {
    input.click();
    endSearch(input);
  }

  /** So that the Enter which follows confirms the choice, and takes no other. */
  function endSearch(/** @type {Element} */ chosen) {
    box.value = "";
    narrow();
    chosen.parentElement?.scrollIntoView({ block: "nearest" });
  }

  list.element.addEventListener("click", say);
  list.element.addEventListener("change", ({ target }) => endSearch(/** @type {Element} */ (target)));
  say();
  const hasLetterKeys = question.keys.some((key) => /\D/.test(key));
  return {
    element: make("div", {}, make("div", { class: "tj-finder" }, box, said), list.element),
    hint: hasLetterKeys ? words.label_and_search_keys : words.search_keys,
    press(key, event) {
      if (list.press?.(key, event)) say();
      else if (key === "/") box.focus();
      else if (hasLetterKeys || !/^\S$/u.test(key)) return false;
      else {
        box.focus();
        box.value = event.key;
        narrow();
      }
      return true;
    },
  };
}

/** Without case and accents. */
function plain(/** @type {string} */ text) {
  return text.normalize("NFKD").replace(/[\u0300-\u036f]/g, "").toLowerCase().trim();
}

/**
 * From 0, for the best match. It is -1 for none.
 * @param {string} sought @param {string} name @param {string} description
 */
function rank(sought, name, description) {
  const holdsAll = (/** @type {string} */ text) => sought.split(/\s+/).every((w) => text.includes(w));
  const tests = [name === sought, name.startsWith(sought), holdsAll(name)];
  return [...tests, holdsAll(`${name} ${description}`)].indexOf(true);
}
