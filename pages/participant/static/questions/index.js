// The question types. Each is one file that draws it, and a line in the table below.
// What several of them use is in parts/.

/** @import {Question, Study} from "../types.js" */
import { label } from "./label.js";
import { labels } from "./labels.js";
import { marks } from "./marks.js";
import { option } from "./option.js";
import { order } from "./order.js";
import { scale } from "./scale.js";
import { side } from "./side.js";
import { slider } from "./slider.js";
import { text } from "./text.js";

/**
 * What a question type is given.
 * @template [Own={}] The fields that its class in Python adds.
 * @typedef {object} Asked
 * @property {Question & Own} question
 * @property {string} value The answer so far, or "".
 * @property {string} label The id of the question's text, for `aria-labelledby`. It is unique.
 * @property {Study} study
 * @property {HTMLElement[]} stimuli Their figures, in the order shown. In each, `.tj-pane` holds
 *   what is judged. They are new for every trial, so a type may change them and listen to them.
 * @property {HTMLElement | null} reference
 * @property {(value: string, isDone?: boolean) => void} change Reports the answer, as the server's
 *   class takes it; "" is none. With `isDone`, typing moves on to a text box that follows.
 */

/**
 * What it returns. The form adds the question's text, and sees that a required one is answered.
 * @typedef {object} Drawn
 * @property {HTMLElement} element
 * @property {(key: string, event: KeyboardEvent) => boolean} [press] Gets each key but Enter while
 *   the question is marked and no text box has the focus, with letters in lower case. Returns
 *   whether it used the key.
 * @property {string} [hint] Says which keys work.
 * @property {(value: string) => string} [problem] Why that answer will not do, or "".
 * @property {boolean} [takesTyping] Whether `element` takes the focus, and all typing.
 */

/** @type {Record<string, (asked: Asked<any>) => Drawn>} By a question's `kind`. */
export const TYPES = { label, labels, marks, option, order, scale, side, slider, text };
