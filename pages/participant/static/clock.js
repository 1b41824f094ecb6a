// Times a screen from its first paint. Time in a hidden tab is counted apart.

export class Clock {
  #spent = { seconds: 0, hidden_seconds: 0 };
  /** @type {number | null} */
  #since = null;
  #wasHidden = false;

  /** @param {{seconds: number, hidden_seconds: number}} [earlier] Spent on it before a reload. */
  restart(earlier) {
    const spent = { seconds: earlier?.seconds ?? 0, hidden_seconds: earlier?.hidden_seconds ?? 0 };
    [this.#spent, this.#since] = [spent, null];
    requestAnimationFrame(() => {
      if (this.#spent === spent) [this.#since, this.#wasHidden] = [performance.now(), false];
    });
  }

  /** Must also be called whenever the tab is hidden or shown. */
  read() {
    const now = performance.now();
    if (this.#since !== null) {
      this.#spent[this.#wasHidden ? "hidden_seconds" : "seconds"] += (now - this.#since) / 1000;
      [this.#since, this.#wasHidden] = [now, document.hidden];
    }
    return { ...this.#spent };
  }
}
