// Hands keys to the page in view. A held key or a double click never reaches a screen unseen.

/** @import {Page} from "./types.js" */

/** @param {HTMLElement} root @param {() => Page | undefined} current */
export function listen(root, current) {
  let used = "";
  root.addEventListener("keydown", (event) => {
    event.stopPropagation(); // Streamlit has keys of its own.
    const target = /** @type {HTMLElement} */ (event.target);
    const presses = event.key === "Enter" || (event.key === " " && target.matches("button"));
    if (event.repeat && (presses || event.code === used)) event.preventDefault();
    if (event.repeat) return;
    used = "";
    // Safari ends a composition before it reports the Enter that ended it.
    const isComposing = event.isComposing || event.keyCode === 229;
    if (isComposing || event.ctrlKey || event.metaKey || event.altKey) return;
    if (target.closest("dialog") || (presses && target.closest("button, a"))) return;
    if (isTextBox(target) && (event.key !== "Enter" || event.shiftKey)) return;
    if (current()?.press(nameOf(event), event)) {
      used = event.code;
      event.preventDefault();
    }
  });

  /** @type {Page | undefined} */
  let clicked;
  const guard = (/** @type {MouseEvent} */ event) => {
    if (event.detail < 2) clicked = current();
    else if (clicked !== current()) {
      event.preventDefault();
      event.stopPropagation();
      // Whoever goes on clicking in one spot means it.
      clicked = current();
    }
  };
  root.addEventListener("click", guard, true);
}

/** @param {Element} element */
function isTextBox(element) {
  return element.matches("textarea, input:is([type=text], [type=search])");
}

/** The row of numbers works on every layout, also where it needs Shift or gives other digits. */
function nameOf(/** @type {KeyboardEvent} */ { key, code, shiftKey }) {
  if (/^Digit\d$/.test(code) && !shiftKey) return code.slice(-1);
  return key.length === 1 ? key.toLowerCase() : key;
}
