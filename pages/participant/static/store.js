// Values kept in the browser. Where it keeps none, or is full, they last as long as the page.

/** @template Value */
export class Store {
  /** @type {Map<string, Value>} */
  #unkept = new Map();
  #prefix;
  /** @type {Storage | undefined} */
  #storage;

  /** @param {string} name @param {"localStorage" | "sessionStorage" | null} where */
  constructor(name, where) {
    // Apps under two paths of one host share a storage, but no database.
    this.#prefix = `treejury:${new URL("../..", import.meta.url).pathname}:${name}:`;
    try {
      this.#storage = where ? window[where] : undefined;
    } catch {
      // The browser's settings forbid it.
    }
  }

  /** Whether all of it would outlast a reload. */
  get isKept() {
    return this.#unkept.size === 0;
  }

  /** @param {string} key @returns {Value | undefined} */
  get(key) {
    return this.#unkept.get(key) ?? parsed(this.#storage?.getItem(this.#prefix + key));
  }

  keys() {
    const kept = Object.keys(this.#storage ?? {}).filter((key) => key.startsWith(this.#prefix));
    return [...kept.map((key) => key.slice(this.#prefix.length)), ...this.#unkept.keys()];
  }

  values() {
    return this.keys().flatMap((key) => this.get(key) ?? []);
  }

  /** @param {string} key @param {Value} value */
  set(key, value) {
    this.#unkept.set(key, value);
    try {
      this.#storage?.setItem(this.#prefix + key, JSON.stringify(value));
      if (this.#storage) this.#unkept.delete(key);
    } catch {
      // It is full.
    }
  }

  /** @param {string} key */
  delete(key) {
    this.#unkept.delete(key);
    this.#storage?.removeItem(this.#prefix + key);
  }

  /** @param {(value: Value) => void} changed Called when another tab sets or deletes one. */
  watch(changed, /** @type {AbortSignal} */ signal) {
    const look = (/** @type {StorageEvent} */ event) => {
      const isOurs = event.storageArea === this.#storage && event.key?.startsWith(this.#prefix);
      if (isOurs) changed(parsed(event.newValue ?? event.oldValue));
    };
    addEventListener("storage", look, { signal });
  }
}

/** @param {string | null | undefined} text */
function parsed(text) {
  return text ? JSON.parse(text) : undefined;
}
