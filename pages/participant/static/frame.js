// What surrounds every screen: the progress, whether all is saved, and the way out.

/** @import {Note, Page, Screen, Study} from "./types.js" */
import { itemsButton } from "./annotating.js";
import { all, button, fill, holding, html, make, note, openDialog } from "./dom.js";
import { listen } from "./input.js";
import { fit } from "./item.js";
import { end, wayOut } from "./pages/end.js";
import { instructions } from "./pages/instructions.js";
import { search } from "./pages/search.js";
import { trial } from "./pages/trial.js";
import { welcome } from "./pages/welcome.js";
import { Visit } from "./visit.js";

/** @type {Record<Screen["page"], (screen: Screen, visit: Visit, study: Study) => Page>} */
const PAGES = { welcome, instructions, trial, search, end };

export class Frame {
  #saved = make("span", { class: "tj-saved", dir: "auto" });
  #bar = make("progress");
  #done = make("span", { class: "tj-done", dir: "auto" });
  #trouble = make("div", { class: "tj-trouble", role: "alert" });
  #said = make("div", { class: "tj-said", role: "status" });
  /** @type {{screen: Screen, page: Page} | null} */
  #shown = null;
  #top;
  #body;
  #visit;
  #isPreview;

  /**
   * @param {Record<string, string>} link
   * @param {string} preview
   * @param {AbortSignal} signal
   */
  constructor(link, preview, signal) {
    this.#isPreview = Boolean(preview);
    this.#top = make(preview ? "div" : "header", { class: "tj-top" });
    this.#body = make(preview ? "div" : "main", { class: "tj-body", tabindex: -1 });
    this.#body.append(make("progress", { class: "tj-loading", "aria-label": "Loading" }));
    const parts = [this.#top, this.#trouble, this.#said, this.#body];
    this.element = make("div", { class: "tj-screen" }, ...parts);
    this.#visit = new Visit(link, preview, () => this.#update(), signal);
    listen(preview ? this.element : document.body, () => this.#shown?.page);
    addEventListener("resize", () => fit(this.#body), { signal });
    this.#body.addEventListener("load", () => fit(this.#body), true);
    const keepTime = () => this.#shown?.screen.position && this.#visit.keepDraft(this.#shown.screen);
    addEventListener("pagehide", keepTime, { signal });
  }

  /** Streamlit gives the page a title of its own, whenever it connects. */
  namePage() {
    const { study } = this.#visit;
    if (!study) return;
    const root = this.#isPreview ? this.element : document.documentElement;
    // Setting them anew would restyle everything.
    if (root.lang !== study.language) root.lang = study.language;
    if (root.dir !== study.direction) root.dir = study.direction;
    if (!this.#isPreview && document.title !== study.title) document.title = study.title;
  }

  #update() {
    const { screen, study, trouble, unsaved } = this.#visit;
    const retry = study && button(study.words.retry, () => this.#visit.retry(), "quiet");
    say(this.#trouble, trouble ? { text: trouble, tone: "problem" } : null, retry);
    say(this.#said, this.#visit.note);
    if (!study) return;
    this.#saved.textContent = unsaved.length ? study.words.saving : study.words.saved;
    this.#saved.dataset.unsaved = String(unsaved.length);
    const answered = this.#visit.reply?.answered ?? null;
    if (answered !== null) {
      this.#bar.value = answered;
      this.#done.textContent = fill(study.words.done, { answered });
    }
    this.#body.inert = !screen;
    this.element.ariaBusy = String(!screen);
    if (!this.#isPreview) keepInAddress(this.#visit.token);
    if (screen?.id === this.#shown?.screen.id) return;
    for (const dialog of all(this.element, "dialog")) dialog.remove();
    this.#shown = screen ? { screen, page: this.#draw(screen, study) } : null;
  }

  /** @param {Screen} screen @param {Study} study */
  #draw(screen, study) {
    const page = PAGES[screen.page](screen, this.#visit, study);
    this.namePage();
    holding(this.#top, ...(screen.position ? this.#progress(screen, study) : []));
    holding(this.#body, ...page.parts);
    Object.assign(this.#body.dataset, { screen: screen.id, page: screen.page });
    this.#body.focus({ preventScroll: true });
    this.#body.scrollTop = 0;
    fit(this.#body);
    this.#visit.clock.restart(this.#visit.draftOf(screen));
    return page;
  }

  /** @param {Screen} screen @param {Study} study */
  #progress(screen, { words }) {
    const { count = 0, may_erase = false, answered = null } = this.#visit.reply ?? {};
    const where = fill(words.progress, { position: screen.position, count });
    const remind = () => {
      const body = [html(screen.instructions)];
      const dialog = openDialog(this.#body, { title: screen.title, body, close: words.close });
      // Not to the button, where the next Enter would open them again.
      dialog.addEventListener("close", () => this.#body.focus());
    };
    return [
      make("span", { dir: "auto" }, where),
      Object.assign(this.#bar, { ariaLabel: where, max: count, value: answered ?? screen.position - 1 }),
      answered !== null && this.#done,
      this.#saved,
      Boolean(screen.instructions) && button(words.instructions, remind, "quiet"),
      answered !== null && itemsButton(this.#visit, words),
      may_erase && wayOut(this.#visit, words),
    ];
  }
}

/** @param {HTMLElement} region @param {Note | null} said @param {Node | null} control */
function say(region, said, control = null) {
  if (region.firstChild?.firstChild?.textContent === said?.text) return;
  const shown = note(said);
  shown?.removeAttribute("role");
  if (control) shown?.append(" ", control);
  holding(region, shown);
}

/** In place of the address without it, so that the browser's Back cannot lead to a second consent. */
function keepInAddress(/** @type {string} */ token) {
  const address = new URL(location.href);
  if (!token || address.searchParams.get("token") === token) return;
  address.searchParams.set("token", token);
  history.replaceState(history.state, "", address);
}
