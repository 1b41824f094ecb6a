// Keys choose and Enter confirms; a held key or a double tap does nothing twice.
// The server ignores any repeat that gets through. No less-than sign may appear in this file:
// the page's sanitizer would drop the script. It is sent on one line, so statements end in ";".
(() => {
  if (window.treejuryKeys) return;
  window.treejuryKeys = true;

  const all = (selector, within = document) => [...within.querySelectorAll(selector)];
  const keyed = (prefix) => `[class*="st-key-${prefix}"]`;
  const screen = () => document.querySelector("[data-screen]");
  const unanswered = (group) => !group.querySelector("input:checked");
  const swallow = (event) => { event.preventDefault(); event.stopImmediatePropagation(); };

  function choose(key) {
    const entry = all(`${keyed("entry-")} button`)[key - 1];
    if (entry) return entry.focus();
    const groups = all(`${keyed("scale-")}, ${keyed("side-")}, ${keyed("option-")}`);
    const tabbedTo = groups.find((group) => group.querySelector("input:focus-visible"));
    const group = tabbedTo || groups.find(unanswered) || groups.at(-1);
    if (!group) return;
    const options = all("input", group);
    const named = options.find((option) =>
      option.closest("label").textContent.trim().split(/\s/)[0].toLowerCase() === key);
    const option = named || (!group.matches(keyed("scale-")) && options[key - 1]);
    if (!option) return;
    option.click();
    group.scrollIntoView({ block: "nearest" });
    const next = tabbedTo && groups[groups.indexOf(group) + 1];
    if (next) next.querySelector("input").focus();
    else if (!tabbedTo) screen().focus({ preventScroll: true });
  }

  function confirm(event) {
    const abstaining = event.target.closest(keyed("abstain-"));
    const empty = all(`${keyed("required-")} textarea`).find((box) => !box.value.trim());
    swallow(event);
    if (!abstaining && empty && empty !== event.target) return empty.focus();
    const within = abstaining || document.querySelector(keyed("confirm-"));
    // A moment later, so that the choice just made has reached the form.
    setTimeout(() => within?.querySelector("button")?.click());
  }

  document.addEventListener("keydown", (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey || event.isComposing) return;
    const typing = event.target.matches("textarea, input:not([type=radio])");
    if (event.repeat && (event.key === "Enter" || (event.key === " " && !typing))) return swallow(event);
    if (event.repeat || !screen() || event.target.closest("[role=dialog]")) return;
    if (event.key === "Enter") {
      const ours = typing ? event.target.closest("[data-testid=stForm]") : !event.target.closest("button, a, summary");
      if (ours && !event.shiftKey) confirm(event);
    } else if (!typing && /^\w$/.test(event.key)) {
      choose(event.key.toLowerCase());
    }
  }, true);

  // The second tap of a double would land on whatever the next screen has in that spot.
  let pressed = null;
  const isSecondTap = (event) => pressed && event.detail > 0
    && 10 > Math.hypot(event.clientX - pressed.clientX, event.clientY - pressed.clientY)
    && (event.detail > 1 ? 1000 : 350) > event.timeStamp - pressed.timeStamp;
  document.addEventListener("click", (event) => {
    if (!event.detail) return;
    if (isSecondTap(event)) return swallow(event);
    pressed = event.target.closest("button") ? event : null;
  }, true);

  let shown = null;
  function startNewScreen() {
    const now = screen();
    if (!now || now.dataset.screen === shown) return;
    shown = now.dataset.screen;
    now.focus({ preventScroll: true });
    if (!document.querySelector(".st-key-preview")) document.querySelector("[data-testid=stMain]").scrollTo(0, 0);
  }
  startNewScreen();
  new MutationObserver(startNewScreen).observe(document.body, { childList: true, subtree: true });
})();
