// The instructions and the example that come before each kind of task.

/** @import {Page, Screen, Study} from "../types.js" */
/** @import {Visit} from "../visit.js" */
import { button, html, make, note } from "../dom.js";
import { item } from "../item.js";
import { entries } from "./search.js";

/** @param {Screen} screen @param {Visit} visit @param {Study} study @returns {Page} */
export function instructions(screen, visit, { words }) {
  const start = () => visit.confirm(screen, {});
  const example = screen.item
    ? [
        make("h2", { class: "tj-heading", dir: "auto" }, words.example),
        make(
          "div",
          { class: screen.list ? "tj-search" : "" },
          item(screen.item, words.example).element,
          screen.list && entries(screen.list, words, null),
        ),
        note(screen.note),
      ]
    : [];
  const heading = make("h1", { class: "tj-heading", dir: "auto" }, screen.title);
  return {
    parts: [
      make("div", { class: "tj-prose" }, heading, html(screen.text), ...example),
      make("div", { class: "tj-actions" }, button(words.start, start, "primary")),
    ],
    press(key) {
      if (key === "Enter") start();
      return key === "Enter";
    },
  };
}
