// Where a participant is. The server says which screens come next, and the outbox says which of
// them are done already. All tabs of a browser share the outbox, and any of them sends all of it.

/** @import {Entry, Given, Note, Reply, Screen, Study} from "./types.js" */
import { Clock } from "./clock.js";
import { Line } from "./line.js";
import { Store } from "./store.js";

/** @typedef {{given: Given, seconds: number, hidden_seconds: number}} Draft */
/** @typedef {{agree?: {token: string, consent: string}, withdraw?: true, before?: number, at?: number}} Wish */

export class Visit {
  /** @type {Study | null} */
  study = null;
  /** @type {Reply | null} The latest. */
  reply = null;
  /** @type {Note | null} What the server said of an entry, to be shown with the next screen. */
  note = null;
  clock = new Clock();

  /** @type {Screen[]} */
  #ahead = [];
  /** @type {number | null} Their position while they go over earlier trials. */
  #at = null;
  /** Where an annotator goes on from, who may have jumped ahead. */
  #onward = 1;
  /** @type {Map<number, string>} By position: those put here, of which a screen may not know. */
  #flags = new Map();
  #preview;
  /** @type {Wish | null} */
  #wish = null;
  /** @type {Set<string>} Screens that other tabs did since the latest request set out. */
  #doneElsewhere = new Set();
  /** Entries wait behind a refused one, or they could end the study before it is put right. */
  #heldFrom = Infinity;
  #link;
  #changed;
  #line;
  /** @type {Store<Entry>} */
  #outbox;
  /** @type {Store<Draft>} */
  #drafts;
  /** @type {Store<string>} By study. */
  #tokens;

  /**
   * @param {Record<string, string>} link
   * @param {string} preview The key of a researcher's preview, which leaves nothing in the browser.
   * @param {() => void} changed
   * @param {AbortSignal} signal
   */
  constructor(link, preview, changed, signal) {
    this.#link = link;
    this.#preview = preview;
    this.#changed = changed;
    this.#outbox = new Store("outbox", preview ? null : "localStorage");
    this.#tokens = new Store("token", preview ? null : "localStorage");
    this.#drafts = new Store("draft", preview ? null : "sessionStorage");
    this.#line = new Line(() => this.#exchange(preview), changed, signal);
    this.#outbox.watch((entry) => this.#follow(entry), signal);
    for (const event of ["online", "offline", "pageshow"]) {
      addEventListener(event, () => this.#line.send(), { signal });
    }
    addEventListener("pagehide", () => this.unsaved.length && this.#line.sendLast(), { signal });
    const resume = () => {
      this.clock.read();
      if (!document.hidden) this.#line.send();
    };
    document.addEventListener("visibilitychange", resume, { signal });
    this.#line.send();
  }

  get token() {
    return this.#link.token ?? "";
  }

  get unsaved() {
    return this.#outbox.values().filter((entry) => entry.token === this.token);
  }

  /** Says why they may have to wait, if they may. */
  get trouble() {
    if (!this.#line.isDown) return "";
    if (!this.study) return "The study cannot be reached just now. This page keeps trying.";
    const { unavailable, not_sent, not_kept } = this.study.words;
    if (!this.unsaved.length) return unavailable;
    return `${unavailable} ${this.#outbox.isKept ? not_sent : not_kept}`;
  }

  /** The one to show. There is none while only the server knows it. */
  get screen() {
    if (this.#wish || !this.#outbox.isKept) return undefined;
    const done = new Set(this.unsaved.map((entry) => entry.screen));
    const isPassed = (/** @type {Screen} */ each) =>
      each.given && each.position < (this.#at ?? Infinity);
    return this.#ahead.find((each) => !done.has(each.id) && !isPassed(each));
  }

  /** @param {Screen} screen */
  draftOf(screen) {
    return this.#drafts.get(`${this.token}/${screen.id}`);
  }

  /** @param {Screen} screen @param {Given} given */
  keepDraft(screen, given = this.draftOf(screen)?.given ?? screen.given ?? {}) {
    this.#drafts.set(`${this.token}/${screen.id}`, { given, ...this.clock.read() });
  }

  /** @param {Screen} screen @param {Given | null} given Null leaves an earlier answer as it is. */
  confirm(screen, given) {
    if (screen.id !== this.screen?.id) return;
    if (given) this.#post(screen.id, screen.position, given);
    this.#drafts.delete(`${this.token}/${screen.id}`);
    this.#onward = screen.position;
    this.#at = screen.given ? screen.position + 1 : null;
    this.#heldFrom = Infinity;
    this.#ask(null);
  }

  /** @param {Screen} screen */
  goBack(screen) {
    this.keepDraft(screen);
    this.#ask({ before: screen.position });
  }

  /** @param {number} position */
  jump(position) {
    if (this.screen?.position) this.keepDraft(this.screen);
    this.#onward = position;
    this.#ask({ at: position });
  }

  /** @param {Screen} screen */
  flagOf(screen) {
    return this.#flags.get(screen.position) ?? screen.flag ?? "";
  }

  /** @param {Screen} screen @param {string} flag */
  flag(screen, flag) {
    this.#flags.set(screen.position, flag);
    this.#post(`${parseInt(screen.id)}.flag`, screen.position, { flag });
    this.#ask(null);
  }

  /** A request for a page of their items. @param {{which: string, first: number}} listing */
  listing(listing) {
    return { preview: this.#preview, link: this.#link, listing };
  }

  /** The token is kept first, so that neither a lost reply nor another tab can enrol them twice. */
  agree(/** @type {Screen} */ screen) {
    const { name } = /** @type {Study} */ (this.study);
    const token = (screen.one_per_browser && this.#tokens.get(name)) || screen.token;
    this.#tokens.set(name, token);
    this.#ask({ agree: { token, consent: screen.consent } });
  }

  retry() {
    this.#line.send();
  }

  withdraw() {
    this.#ask({ withdraw: true });
  }

  /** @param {string} screen @param {number} position @param {Given} given */
  #post(screen, position, given) {
    const id = `${Date.now()}-${Math.random().toString(36).slice(2)}`;
    this.#outbox.set(id, { id, token: this.token, screen, position, given, ...this.clock.read() });
  }

  /** @param {Wish | null} wish */
  #ask(wish) {
    [this.#wish, this.note] = [wish, null];
    this.#changed();
    // After the paint, which should wait for nothing.
    setTimeout(() => this.#line.send());
  }

  /** @param {Entry} entry One that another tab has made, or seen acknowledged. */
  #follow(entry) {
    if (entry.token !== this.token) return;
    this.#doneElsewhere.add(entry.screen);
    this.#ahead = this.#ahead.filter((screen) => screen.id !== entry.screen);
    this.#changed();
    this.#line.send();
  }

  /** @param {string} preview */
  #exchange(preview) {
    const [wish, known] = [this.#wish, this.#ahead];
    const entries = this.#outbox
      .values()
      .filter((entry) => entry.position < this.#heldFrom)
      .sort((one, other) => one.position - other.position || one.id.localeCompare(other.id));
    this.#doneElsewhere.clear();
    const request = {
      preview,
      link: this.#link,
      remembered: this.#tokens.values().slice(-50),
      entries: wish?.withdraw ? [] : entries,
      at: this.#at,
      onward: this.#onward,
      known: known.map((screen) => screen.id),
      ...wish,
    };
    const take = (/** @type {Reply} */ reply) => {
      const screens = new Map([...known, ...reply.screens].map((screen) => [screen.id, screen]));
      const order = reply.order.filter((id) => !this.#doneElsewhere.has(id));
      this.#ahead = order.flatMap((id) => screens.get(id) ?? []);
      [this.reply, this.study] = [reply, reply.study ?? this.study];
      if (wish === this.#wish) this.#wish = null;
      if (wish?.before || wish?.at) [this.#at, this.#onward] = [reply.at, reply.at ?? 1];
      if (wish?.withdraw) this.#forget(reply);
      else this.#remember(reply);
      this.#settle(entries, reply);
    };
    return { request, take };
  }

  /** @param {Entry[]} sent @param {Reply} reply */
  #settle(sent, reply) {
    const acknowledged = sent.filter((entry) => entry.id in reply.receipts);
    for (const entry of acknowledged) {
      const { refused, note } = reply.receipts[entry.id];
      this.#outbox.delete(entry.id);
      if (entry.token !== this.token) continue;
      this.note = note ?? this.note;
      if (refused) {
        this.#drafts.set(`${entry.token}/${entry.screen}`, entry);
        [this.#at, this.#heldFrom, this.#ahead] = [entry.position, entry.position, []];
      }
    }
    const hasMore = reply.more || (acknowledged.length && this.unsaved.length);
    if (hasMore || !this.#ahead.length) this.#line.send();
  }

  /** @param {Reply} reply */
  #remember({ token }) {
    if (!token || !this.study) return;
    this.#link = { ...this.#link, token };
    if (this.#tokens.get(this.study.name) !== token) this.#tokens.set(this.study.name, token);
  }

  /** @param {Reply} reply */
  #forget(reply) {
    for (const entry of this.unsaved) this.#outbox.delete(entry.id);
    for (const key of this.#drafts.keys()) this.#drafts.delete(key);
    if (reply.may_join_again && this.study) this.#tokens.delete(this.study.name);
  }
}
