// Any number of choices. The value is those that are ticked, joined by semicolons.

/** @import {Asked, Drawn} from "../index.js" */
/** @import {Choice} from "./radios.js" */
import { make } from "../../dom.js";

/** @param {Asked} asked @param {Choice[]} choices @param {string} hint @returns {Drawn} */
export function checkboxes({ value, label, change }, choices, hint) {
  const given = new Set(value.split(";"));
  const inputs = choices.map((choice) =>
    make("input", { type: "checkbox", value: choice.value, checked: given.has(choice.value) }),
  );
  const ticked = () => inputs.filter((input) => input.checked).map((input) => input.value);
  const element = make(
    "div",
    { class: "tj-choices", role: "group", "aria-labelledby": label },
    ...choices.map((choice, index) => make("label", {}, inputs[index], ...choice.shown)),
  );
  element.addEventListener("change", () => change(ticked().sort().join(";")));
  return {
    element,
    hint,
    press(key) {
      const input = inputs[choices.findIndex(({ keys }) => keys.includes(key))];
      input?.click();
      input?.scrollIntoView({ block: "nearest" });
      return Boolean(input);
    },
  };
}
