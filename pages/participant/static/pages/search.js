// A result to find, beside one page of a list. The server says what each move leads to.

/** @import {List, Page, Screen, Study, Words} from "../types.js" */
/** @import {Visit} from "../visit.js" */
import { all, button, html, make, note, openDialog } from "../dom.js";
import { item } from "../item.js";
import { keyCap } from "../questions/parts/radios.js";

const ESCAPE = { key: "Escape", cap: "Esc" };
const LEFT = { key: "ArrowLeft", cap: "←" };
const RIGHT = { key: "ArrowRight", cap: "→" };

/** @param {Screen} screen @param {Visit} visit @param {Study} study @returns {Page} */
export function search(screen, visit, { words, direction }) {
  const list = /** @type {List} */ (screen.list);
  const go = (/** @type {string} */ move) => visit.confirm(screen, { move });
  const [behind, ahead] = direction === "rtl" ? [RIGHT, LEFT] : [LEFT, RIGHT];
  const offered = Object.entries({ back: ESCAPE, earlier: behind, more: ahead }).filter(([move]) =>
    list.moves.includes(move),
  );
  const offers = offered.map(([move, { key, cap }]) => {
    const offer = button(words[move], () => go(move));
    offer.ariaKeyShortcuts = key;
    offer.append(keyCap(cap));
    return offer;
  });
  const askToGiveUp = () =>
    openDialog(listed, {
      title: words.give_up_question,
      body: [],
      close: words.keep_looking,
      confirm: button(words.give_up, () => go("give_up")),
    });

  const steps = list.trail.map((step, index) => {
    const isLast = index === list.trail.length - 1;
    return make("li", { dir: "auto", "aria-current": isLast && "location" }, step);
  });
  const showing = make("span", { dir: "auto" }, list.showing);
  const listed = make(
    "div",
    { class: "tj-listed" },
    make("div", { class: "tj-trail" }, make("ol", {}, ...steps), showing),
    note(screen.note),
    entries(list, words, go),
  );
  return {
    parts: [
      make("h1", { class: "tj-unseen" }, screen.title),
      make("div", { class: "tj-search" }, item(screen.item, words.item).element, listed),
      make(
        "div",
        { class: "tj-actions" },
        button(words.give_up, askToGiveUp, "quiet"),
        make("span", { class: "tj-hint", dir: "auto" }, words.keys),
        ...offers,
      ),
    ],
    press(key, { target }) {
      const [move] = offered.find(([, shortcut]) => shortcut.key === key) ?? [];
      // A wide drawing needs the arrows to scroll.
      if (move && !(/** @type {Element} */ (target).matches(".tj-tree"))) {
        go(move);
        return true;
      }
      const chosen = all(listed, ".tj-entry button")[Number(key) - 1];
      chosen?.focus();
      return Boolean(chosen);
    },
  };
}

/** @param {List} list @param {Words} words @param {((move: string) => void) | null} go */
export function entries(list, words, go) {
  const cards = list.entries.map((entry, index) => {
    const label = `${index + 1} · ${entry.opens ? words.open_group : words.pick}`;
    const action = go ? button(label, () => go(entry.move)) : make("b", { dir: "auto" }, label);
    const card = html(entry.html, entry.opens ? "tj-entry tj-group" : "tj-entry");
    card.prepend(action);
    return card;
  });
  // All drawings have one width, which decides how many fit in a row.
  const style = cards[0].querySelector(".tj-panels")?.getAttribute("style") ?? "";
  return make("div", { class: "tj-entries", style }, ...cards);
}
