/** @import {Lane} from "./lane.js" */
import { byId, keepingFocus, markup } from "./dom.js";

document.body.append(markup`
  <aside id="status" aria-label="Progress">
    <div id="progress" class="row" hidden>
      <progress aria-labelledby="progress-text"></progress>
      <span id="progress-text"></span>
      <button type="button" id="cancel">Cancel</button>
    </div>
    <div id="stopped" class="row" role="status" hidden>
      <span id="stopped-text"></span>
      <button type="button" id="retry">Try again</button>
    </div>
    <div id="toast" role="status" hidden></div>
  </aside>`);

/** Quicker work shows no progress bar, which would only flicker. */
const NOTICEABLE_MS = 400;
const TOAST_MS = 4000;

/** @type {Lane[]} */
const lanes = [];
let tick = 0;
let toastTimer = 0;

function render() {
  clearTimeout(tick);
  const busy = lanes.filter((lane) => !Number.isNaN(lane.since));
  const slow = busy.find((lane) => performance.now() - lane.since >= NOTICEABLE_MS);
  const stopped = lanes.find((lane) => lane.stopped);
  document.querySelector("main")?.setAttribute("aria-busy", String(busy.length > 0));
  keepingFocus(
    byId("status"),
    () => {
      byId("progress").hidden = !slow;
      byId("stopped").hidden = !stopped;
    },
    stopped ? byId("retry") : document.querySelector("main"),
  );
  if (slow) {
    byId("progress-text").textContent = `${slow.activity}… ${Math.floor((performance.now() - slow.since) / 1000)} s`;
  }
  byId("stopped-text").textContent = stopped?.stopped ?? "";
  if (busy.length > 0) {
    tick = setTimeout(render, NOTICEABLE_MS / 2);
  }
}

/**
 * Shows a lane's progress, and lets the user cancel and retry its work.
 *
 * @param {Lane} lane
 */
export function watched(lane) {
  lanes.push(lane);
  lane.addEventListener("change", render);
  byId("cancel").addEventListener("click", () => lane.cancel());
  byId("retry").addEventListener("click", () => lane.retry());
  return lane;
}

/** @param {string} text */
export function toast(text) {
  const element = byId("toast");
  element.hidden = false;
  element.textContent = text;
  clearTimeout(toastTimer);
  toastTimer = setTimeout(() => element.toggleAttribute("hidden", true), TOAST_MS);
}

/**
 * Says why a link or a file could not be opened, until the scenario next changes.
 *
 * @param {string} text
 */
export function showOpenError(text) {
  byId("open-error").textContent = text;
}
