// The line to the server: one request at a time, repeated until it gets through.

/** @import {Reply} from "./types.js" */

const ADDRESS = new URL("../exchange", import.meta.url);
const SLOW_MS = 2500;
const PATIENCE_MS = 8000;
const LONGEST_PAUSE_MS = 3000;

/**
 * @typedef {object} Exchange
 * @property {object} request
 * @property {(reply: Reply) => void} take
 */

export class Line {
  /** Whether the latest request failed, or has fallen silent. */
  isDown = false;
  #wanted = false;
  #busy = false;
  #resume = () => {};
  #prepare;
  #changed;
  #stopped;

  /**
   * @param {() => Exchange} prepare Called anew for each try.
   * @param {() => void} changed
   * @param {AbortSignal} stopped
   */
  constructor(prepare, changed, stopped) {
    this.#prepare = prepare;
    this.#changed = changed;
    this.#stopped = stopped;
  }

  async send() {
    this.#wanted = true;
    this.#resume();
    if (this.#busy) return;
    this.#busy = true;
    for (let failures = 0; this.#wanted && !this.#stopped.aborted; ) {
      this.#wanted = false;
      const { request, take } = this.#prepare();
      const patience = PATIENCE_MS * Math.min(failures + 1, 8);
      const reply = await post(request, patience, () => this.#report(true));
      if (reply) take(reply);
      this.#report(!reply);
      failures = reply ? 0 : failures + 1;
      if (!reply) {
        this.#wanted = true;
        // At random, so that a crowd does not come back to a restarted server all at once.
        const pause = Math.min(100 * 2 ** failures, LONGEST_PAUSE_MS) * (0.5 + Math.random() / 2);
        await new Promise((resume) => {
          this.#resume = () => resume(null);
          setTimeout(resume, pause);
        });
      }
    }
    this.#busy = false;
  }

  /** For a page that is closing: the browser sends it afterwards, and nobody hears the reply. */
  sendLast() {
    navigator.sendBeacon(ADDRESS, JSON.stringify(this.#prepare().request));
  }

  /** @param {boolean} isDown */
  #report(isDown) {
    this.isDown = isDown;
    if (!this.#stopped.aborted) this.#changed();
  }
}

/**
 * Only silence counts against it, so a large image gets through a slow line.
 * @param {object} request
 * @returns {Promise<Reply | null>}
 */
export async function post(request, patience = PATIENCE_MS, overdue = () => {}) {
  const stop = new AbortController();
  /** @type {number[]} */
  let timers = [];
  const waitAnew = () => {
    timers.forEach(clearTimeout);
    timers = [setTimeout(overdue, SLOW_MS), setTimeout(() => stop.abort(), patience)];
  };
  const watch = new TransformStream({
    transform(chunk, onward) {
      waitAnew();
      onward.enqueue(chunk);
    },
  });
  try {
    waitAnew();
    const response = await fetch(ADDRESS, {
      method: "POST",
      headers: { "Content-Type": "application/json" },
      body: JSON.stringify(request),
      signal: stop.signal,
    });
    const reply = await new Response(response.body?.pipeThrough(watch)).json();
    return response.ok && reply.order ? reply : null;
  } catch {
    return null;
  } finally {
    timers.forEach(clearTimeout);
  }
}
