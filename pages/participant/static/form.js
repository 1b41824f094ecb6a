// A trial's questions. Keys go to the one that is marked, and stay there until Enter.

/** @import {Drawn} from "./questions/index.js" */
/** @import {Given, Question, Study} from "./types.js" */
import { fill, make } from "./dom.js";
import { TYPES } from "./questions/index.js";

/**
 * @typedef {object} Surroundings
 * @property {Study} study
 * @property {{stimuli: HTMLElement[], reference: HTMLElement | null}} shown
 * @property {HTMLElement} hint Says which keys work.
 * @property {() => void} changed
 */

export class Form {
  /** @type {{question: Question, drawn: Drawn, row: HTMLElement}[]} */
  #asked;
  #marked = 0;
  #around;

  /** @param {Question[]} questions @param {Given} given @param {Surroundings} around */
  constructor(questions, given, around) {
    this.given = { ...given };
    this.#around = around;
    this.#asked = questions.map((question, index) => this.#ask(question, index));
    this.element = make("div", { class: "tj-questions" }, ...this.#asked.map(({ row }) => row));
    this.#mark(0);
  }

  /** @param {string} key @param {KeyboardEvent} event @returns {boolean} Whether it was used. */
  press(key, event) {
    const [here, next] = this.#asked.slice(this.#marked);
    if (!here) return false;
    if (here.drawn.press?.(key, event)) return true;
    const step = { ArrowDown: 1, ArrowUp: -1 }[key];
    const isInControl = /** @type {Element} */ (event.target).matches("input, .tj-pane");
    if (step && !isInControl && this.#asked[this.#marked + step]) {
      this.#goTo(this.#marked + step);
      return true;
    }
    // The browser types the key into whatever has the focus once this returns.
    if (key.length === 1 && here.drawn.takesTyping) this.#goTo(this.#marked);
    else if (key.length === 1 && key !== " " && next?.drawn.takesTyping && this.#has(here)) {
      this.#goTo(this.#marked + 1);
    }
    return false;
  }

  /** From a question that is done to the next that is open. Returns whether there was one. */
  goOn() {
    const here = this.#asked[this.#marked];
    const open = this.#asked.findIndex((each, index) => index > this.#marked && !this.#has(each));
    if (open < 0 || this.#problemWith(here)) return false;
    this.#goTo(open);
    return true;
  }

  /** Returns what is wrong with the first answer that will not do, and goes there. */
  goToProblem() {
    const index = this.#asked.findIndex((each) => this.#problemWith(each));
    if (index < 0) return "";
    this.#goTo(index);
    return this.#problemWith(this.#asked[index]);
  }

  /** @param {Question} question @param {number} index */
  #ask(question, index) {
    const { study, shown, changed } = this.#around;
    const label = `tj-question-${index}`;
    const drawn = TYPES[question.kind]({
      question,
      value: this.given[question.key] ?? "",
      label,
      study,
      stimuli: shown.stimuli,
      reference: shown.reference,
      change: (value, isDone = false) => {
        this.given[question.key] = value;
        delete this.given.cannot_judge;
        changed();
        this.#mark(index);
        if (isDone && this.#asked[index + 1]?.drawn.takesTyping) this.#offerTyping(index + 1);
      },
    });
    const text = question.required ? question.text : `${question.text} (${study.words.optional})`;
    const row = make(
      "div",
      { class: "tj-asked", "data-kind": question.kind, focusin: () => this.#mark(index) },
      make("p", { class: "tj-question", id: label, dir: "auto" }, text),
      drawn.element,
    );
    return { question, drawn, row };
  }

  /** @param {{question: Question}} asked */
  #has({ question }) {
    return Boolean(this.given[question.key]?.trim());
  }

  /** @param {{question: Question, drawn: Drawn}} asked */
  #problemWith({ question, drawn }) {
    if (this.#has({ question })) return drawn.problem?.(this.given[question.key]) ?? "";
    const { please_answer } = this.#around.study.words;
    return question.required ? fill(please_answer, { question: question.text }) : "";
  }

  /** A phone's keyboard would cover the stimuli, so there the box waits for a tap or a key. */
  #offerTyping(/** @type {number} */ index) {
    if (matchMedia("(pointer: coarse)").matches) this.#mark(index);
    else this.#goTo(index);
  }

  /** @param {number} index */
  #goTo(index) {
    const { drawn, row } = this.#asked[index];
    this.#mark(index);
    if (drawn.takesTyping) drawn.element.focus();
    else /** @type {HTMLElement | null} */ (row.closest(".tj-body"))?.focus();
    row.scrollIntoView({ block: "nearest" });
  }

  /** @param {number} index */
  #mark(index) {
    this.#marked = index;
    this.#asked.forEach(({ row }, at) => (row.ariaCurrent = at === index ? "true" : null));
    const { hint, study } = this.#around;
    const keys = this.#asked[index]?.drawn.hint ?? "";
    const isFollowed = this.#asked.slice(index + 1).some(({ drawn }) => !drawn.takesTyping);
    hint.textContent = keys && isFollowed ? study.words.several_keys : keys;
  }
}
