// The stimuli in order. Choosing one gives it the best place that is free, or frees the one it has.

/** @import {Asked, Drawn} from "./index.js" */
import { addStyle, button, fill, make } from "../dom.js";

addStyle(`
  .tj-order { display: flex; gap: .5rem; }
  .tj-order .tj-choices { flex: 1; grid-template-columns: repeat(auto-fit, minmax(4.2rem, 1fr)); }
  .tj-order label { justify-content: center; gap: .35rem; padding-inline: .2rem; }
  .tj-order span { display: inline-block; width: 1.5rem; }
  figure.tj-ranked { position: relative; cursor: pointer; }
  .tj-order [data-place]::after, .tj-ranked[data-place]::after {
    content: attr(data-place) / ""; display: block; width: 1.5rem; font-weight: 650; line-height: 1.5rem; text-align: center;
    color: var(--on-accent); background: var(--accent); border-radius: 50%;
  }
  .tj-ranked[data-place]::after { position: absolute; top: .25rem; inset-inline-start: .25rem; }
  @media (min-width: 1000px) {
    .tj-screen .tj-panels:has(.tj-ranked:nth-child(5)) { grid-template-columns: repeat(3, 1fr); }
    .tj-screen .tj-panels:has(.tj-ranked:nth-child(7)) { grid-template-columns: repeat(4, 1fr); }
  }
`);

/** @param {Asked} asked @returns {Drawn} */
export function order({ question, value, label, stimuli, study: { words }, change }) {
  const letters = question.labels.slice(0, stimuli.length);
  /** For each place, the index of the stimulus that has it, or "". */
  const places = letters.map((_, place) => value.split(";")[place] ?? "");
  const badges = letters.map(() => make("span", { "aria-hidden": "true" }));
  const inputs = letters.map((_, at) => make("input", { type: "checkbox", change: () => toggle(at) }));

  /** @param {number} index */
  function toggle(index) {
    const held = places.indexOf(String(index));
    if (held < 0) places[places.indexOf("")] = String(index);
    else places[held] = "";
    report();
  }

  function report() {
    show();
    change(places.some(Boolean) ? places.join(";") : "");
  }

  function show() {
    inputs.forEach((input, index) => {
      const number = places.indexOf(String(index)) + 1;
      input.checked = number > 0;
      input.ariaLabel = letters[index] + (number ? `, ${fill(words.place, { number })}` : "");
      for (const { dataset } of [badges[index], stimuli[index]]) {
        if (number) dataset.place = String(number);
        else delete dataset.place;
      }
    });
  }

  function clear() {
    places.fill("");
    report();
    inputs[0].focus(); // On the button, the next Enter would clear them again.
  }

  stimuli.forEach((figure, index) => {
    figure.classList.add("tj-ranked");
    figure.addEventListener("click", () => getSelection()?.toString() || toggle(index));
  });
  show();
  const choices = make(
    "div",
    { class: "tj-choices", role: "group", "aria-labelledby": label },
    ...letters.map((letter, at) => make("label", {}, inputs[at], make("b", {}, letter), badges[at])),
  );
  return {
    element: make("div", { class: "tj-order" }, choices, button(words.clear, clear, "quiet")),
    hint: words.order_keys,
    problem: () => (places.every(Boolean) ? "" : words.order_all),
    press(key) {
      const last = Number(places.filter(Boolean).at(-1));
      const isNamed = (/** @type {string} */ letter, /** @type {number} */ at) =>
        key === letter.toLowerCase() || key === String(at + 1);
      const index = key === "Backspace" ? last : letters.findIndex(isNamed);
      if (index >= 0) toggle(index);
      return index >= 0;
    },
  };
}
