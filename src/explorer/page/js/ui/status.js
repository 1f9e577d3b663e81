/** @import {ApiError} from "../service/api.js" */
import { LatestTask } from "../service/latest-task.js";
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

/** @type {LatestTask[]} */
const runners = [];
let tick = 0;
let toastTimer = 0;

function render() {
  clearTimeout(tick);
  const busy = runners.filter((runner) => !Number.isNaN(runner.since));
  const slow = busy.find((runner) => performance.now() - runner.since >= NOTICEABLE_MS);
  const stopped = runners.find((runner) => runner.stopped);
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
 * A runner of tasks whose progress is shown, and which the user can cancel and retry.
 *
 * @param {string} activity what the tasks do
 * @param {(error: ApiError | undefined) => void} [onFailure] gets the refusal, or nothing after a cancellation
 */
export function watchedTasks(activity, onFailure = () => {}) {
  const runner = new LatestTask(activity, onFailure);
  runners.push(runner);
  runner.addEventListener("change", render);
  byId("cancel").addEventListener("click", () => runner.cancel());
  byId("retry").addEventListener("click", () => runner.retry());
  return runner;
}

/**
 * Opens a modal dialog. Progress, "Try again" and toasts move into it meanwhile, as nothing behind it can be reached.
 *
 * @param {HTMLDialogElement} dialog
 */
export function showDialog(dialog) {
  const status = byId("status");
  dialog.showModal();
  dialog.append(status);
  dialog.onclose = () => ([...document.querySelectorAll("dialog[open]")].at(-1) ?? document.body).append(status);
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
