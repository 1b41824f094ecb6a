// The query and the stimuli. Each stimulus scrolls in a pane of its own.

import { all, button, html, make } from "./dom.js";

const CANDIDATES = "figure:not(.tj-reference)";
const SCROLLING = ".tj-pane, .tj-candidates, .tj-query, .tj-prose, .tj-tree";
const HEIGHTS = ["24rem", "18rem", "15rem", "12rem", "10rem", "8rem"];

/** @param {string} markup @param {string} name */
export function item(markup, name) {
  const element = make("section", { class: "tj-item", "aria-label": name });
  element.append(...html(markup).childNodes);
  return {
    element,
    stimuli: all(element, CANDIDATES),
    reference: all(element, "figure.tj-reference").at(0) ?? null,
    /** On a phone, the tab of a stimulus that has not been in view. */
    unseenTab: () => all(element, ".tj-tabs :not([data-seen])").find((tab) => tab.offsetParent),
  };
}

/** Call it once the screen is laid out, and when its size or an image's changes. */
export function fit(/** @type {HTMLElement} */ body) {
  const [panels] = all(body, "[data-page=trial] > .tj-item .tj-panels");
  const isNarrow = matchMedia("(max-width: 700px)").matches;
  if (panels && isNarrow && !shrinkToFit(panels)) {
    // The questions give way first. Then the stimuli lie in a row, a swipe or a tap apart.
    panels.classList.add("tj-crowded");
    body.style.setProperty("--one-question", `${all(body, ".tj-asked")[0]?.offsetHeight ?? 0}px`);
    if (!shrinkToFit(panels) && addTabs(panels)) shrinkToFit(panels);
  } else if (!isNarrow && panels?.querySelector(".tj-tree + .tj-tree") && !shrinkToFit(panels)) {
    // A list that must scroll anyway may as well be easy to read.
    panels.style.removeProperty("--fitted-room");
  }
  // The keyboard must be able to reach whatever scrolls.
  for (const pane of all(body, SCROLLING).filter(scrolls)) pane.tabIndex = 0;
}

/** @param {HTMLElement} pane */
function scrolls(pane) {
  return pane.scrollHeight > pane.clientHeight + 1 || pane.scrollWidth > pane.clientWidth + 1;
}

/** Takes the largest drawings with which no pane scrolls. Returns whether there are such. */
function shrinkToFit(/** @type {HTMLElement} */ panels) {
  return HEIGHTS.some((height) => {
    panels.style.setProperty("--fitted-room", height);
    return !all(panels, ".tj-pane").some(scrolls);
  });
}

/** @param {HTMLElement} panels */
function addTabs(panels) {
  const figures = all(panels, CANDIDATES);
  const row = figures[0]?.parentElement;
  if (!row || figures.length < 2 || panels.querySelector(".tj-tabs")) return false;
  /** @type {HTMLElement[]} */
  const tabs = figures.map((figure, index) => {
    const name = figure.querySelector("figcaption")?.textContent || String(index + 1);
    return button(name, () => {
      tabs[index].dataset.seen = "";
      figure.scrollIntoView({ block: "nearest", inline: "center" });
    });
  });
  const mark = () => {
    const share = Math.abs(row.scrollLeft) / (row.scrollWidth - row.clientWidth || 1);
    const inView = Math.round(share * (tabs.length - 1));
    tabs.forEach((tab, index) => (tab.ariaPressed = String(index === inView)));
    if (tabs[inView]) tabs[inView].dataset.seen = "";
  };
  row.before(make("div", { class: "tj-tabs" }, ...tabs));
  row.addEventListener("scroll", mark);
  mark();
  return true;
}
