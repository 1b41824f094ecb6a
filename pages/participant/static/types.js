// What the server sends. exchange.py and screens.py make it.

/** @typedef {Record<string, string>} Words The study's wording, by its keys in the study file. */
/** @typedef {Record<string, string>} Given A value for each question's key. */
/** @typedef {{text: string, tone: "plain" | "good" | "problem"}} Note */

/**
 * @typedef {object} Study
 * @property {string} name
 * @property {string} title
 * @property {string} language
 * @property {"ltr" | "rtl"} direction
 * @property {number} longest_text
 * @property {Words} words
 */

/**
 * The fields of a question's class in Python. Each type has more of its own.
 * @typedef {object} Question
 * @property {string} key
 * @property {string} text
 * @property {string} kind
 * @property {string[]} labels
 * @property {boolean} required
 */

/**
 * @typedef {object} List One page of a list to search.
 * @property {{move: string, opens: boolean, html: string}[]} entries
 * @property {string[]} moves The others that can be made.
 * @property {string[]} trail
 * @property {string} showing
 */

/**
 * Its page says which of the fields it has.
 * @typedef {object} Screen
 * @property {string} id Changes with each step and each revision.
 * @property {"welcome" | "instructions" | "trial" | "search" | "end"} page
 * @property {number} position
 * @property {string} title
 * @property {string} instructions HTML.
 * @property {string} text HTML.
 * @property {string} item HTML of the query and the stimuli.
 * @property {Note | null} note
 * @property {Question[]} questions
 * @property {Given | null} given The answer so far, on a trial that they went back to.
 * @property {boolean} may_abstain
 * @property {string | null} flag An annotator's note, which may be empty.
 * @property {List | null} list
 * @property {string} token To be theirs if they consent.
 * @property {string} consent The version of the text.
 * @property {boolean} one_per_browser
 * @property {{code: string, url: string}} completion
 */

/**
 * What a participant did on one screen, until the server acknowledges it.
 * @typedef {object} Entry
 * @property {string} id
 * @property {string} token
 * @property {string} screen
 * @property {number} position
 * @property {Given} given
 * @property {number} seconds
 * @property {number} hidden_seconds
 */

/** @typedef {{position: number, text: string, is_answered: boolean, flag: string}} Listed */

/**
 * @typedef {object} Reply
 * @property {Record<string, {refused: boolean, note: Note | null}>} receipts By entry.
 * @property {Study | null} study If it was not sent before.
 * @property {string} token
 * @property {string[]} order The ids of the screen to show, and of those that follow.
 * @property {Screen[]} screens Those of them that were not sent before.
 * @property {boolean} more Whether large ones were kept for another reply.
 * @property {number | null} at The position that they went back to.
 * @property {number} count
 * @property {number | null} earliest The first position that they may go back to.
 * @property {number | null} answered How many, for an annotator who may jump to any trial.
 * @property {Listed[]} items Only in reply to a `listing`.
 * @property {boolean} more_items
 * @property {boolean} may_erase
 * @property {boolean} may_join_again
 */

/**
 * @typedef {object} Page A screen, drawn.
 * @property {(Node | null | false)[]} parts
 * @property {(key: string, event: KeyboardEvent) => boolean} press Whether it used the key.
 */

export {};
