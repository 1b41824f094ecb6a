// One choice among a few, for the types that are that.

/** @import {Asked, Drawn} from "../index.js" */
import { make } from "../../dom.js";

/** Within this time, 1 and then 0 are 10. */
const SAME_NUMBER_MS = 800;

/**
 * @typedef {object} Choice
 * @property {string} value
 * @property {string[]} keys Those that choose it.
 * @property {(Node | string)[]} shown
 */

/** @param {Asked} asked @param {Choice[]} choices @param {string} hint @returns {Drawn} */
export function radios({ question, value, label, change }, choices, hint) {
  const inputs = choices.map((choice) =>
    make("input", {
      type: "radio",
      name: label,
      value: choice.value,
      checked: choice.value === value,
      click(/** @type {MouseEvent} */ { detail }) {
        if (!question.required && choice.value === chosen && detail === 1) clear();
        // The arrow keys click too, on their way to another choice, but not from a pointer.
        else change((chosen = choice.value), isPointing);
      },
    }),
  );
  let [chosen, isPointing] = [value, false];

  /** An answer that need not be given can be taken back. */
  function clear() {
    for (const input of inputs) input.checked = false;
    change((chosen = ""));
  }

  const element = make(
    "div",
    {
      class: "tj-choices",
      role: "radiogroup",
      "aria-labelledby": label,
      "aria-required": String(question.required),
      pointerdown: () => (isPointing = true),
      keydown: () => (isPointing = false),
    },
    ...choices.map((choice, index) => make("label", {}, inputs[index], ...choice.shown)),
  );

  const find = (/** @type {string} */ key) => choices.findIndex(({ keys }) => keys.includes(key));
  let last = { key: "", at: 0 };
  return {
    element,
    hint,
    press(key, { timeStamp }) {
      if (key === "Backspace" && !question.required) {
        clear();
        return true;
      }
      const longer = timeStamp - last.at < SAME_NUMBER_MS ? find(last.key + key) : -1;
      const index = longer < 0 ? find(key) : longer;
      if (index < 0) return false;
      last = { key: longer < 0 ? key : "", at: timeStamp };
      inputs[index].checked = true;
      if (element.contains(document.activeElement)) inputs[index].focus();
      inputs[index].scrollIntoView({ block: "nearest" });
      const mayGoOn = choices.some(({ keys }) => keys[0] !== key && keys[0]?.startsWith(key));
      change((chosen = choices[index].value), longer >= 0 || !mayGoOn);
      return true;
    },
  };
}

/** A number that is shown for the keyboard's sake, and is no part of a choice's name. */
export function keyCap(/** @type {string} */ key) {
  return make("kbd", { "aria-hidden": "true", "data-key": key });
}
