// The first screen. Nothing is stored until they agree.

/** @import {Page, Screen, Study} from "../types.js" */
/** @import {Visit} from "../visit.js" */
import { button, holding, html, make } from "../dom.js";
import { farewell } from "./end.js";

/** @param {Screen} screen @param {Visit} visit @param {Study} study @returns {Page} */
export function welcome(screen, visit, study) {
  const { words } = study;
  const decline = () => {
    const text = make("p", { class: "tj-text", dir: "auto" }, words.declined);
    holding(reading, ...farewell(screen, text, study));
  };
  const reading = make(
    "div",
    { class: "tj-reading" },
    make("h1", { class: "tj-heading", dir: "auto" }, screen.title),
    html(screen.text),
    make(
      "div",
      { class: "tj-buttons" },
      button(words.agree, () => visit.agree(screen), "primary"),
      button(words.decline, decline),
    ),
  );
  return { parts: [reading], press: () => false };
}
