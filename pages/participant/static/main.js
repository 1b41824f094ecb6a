// The component: a participant's whole page, or a researcher's preview within theirs.

import { make } from "./dom.js";
import { Frame } from "./frame.js";

const styled = Promise.all(["stimuli.css", "screen.css"].map(styleSheet));

/** @type {{key: string, frame: Frame, stop: AbortController} | null} */
let mounted = null;

/**
 * Streamlit calls this again after it reconnects, which must not disturb the screen.
 * @param {HTMLElement} parent
 * @param {{preview?: string, link?: Record<string, string>}} data
 */
export async function mount(parent, data) {
  await styled;
  const { preview = "", link = Object.fromEntries(new URLSearchParams(location.search)) } = data;
  const key = JSON.stringify(data);
  if (mounted?.key !== key) {
    mounted?.stop.abort();
    mounted?.frame.element.remove();
    const stop = new AbortController();
    mounted = { key, frame: new Frame(link, preview, stop.signal), stop };
  }
  const { element } = mounted.frame;
  mounted.frame.namePage();
  if (element.isConnected) return;
  if (preview) parent.append(element);
  else coverPage(element);
}

/** The answers do not travel by Streamlit's connection, so its dialogs about that stay hidden. */
function coverPage(/** @type {HTMLElement} */ element) {
  element.classList.add("tj-page");
  // Such a dialog would otherwise make the rest of the page inert.
  element.dataset.reactAriaTopLayer = "true";
  document.body.append(element);
}

/** @param {string} name */
function styleSheet(name) {
  const href = new URL(name, import.meta.url).href;
  return new Promise(function fetchIt(load) {
    const error = () => {
      link.remove();
      setTimeout(fetchIt, 1000, load);
    };
    const link = make("link", { rel: "stylesheet", href, load, error });
    document.head.append(link);
  });
}
