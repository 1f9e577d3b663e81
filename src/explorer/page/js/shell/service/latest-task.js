import { byId, keepingFocus, onClick } from "../../ui/dom.js";
import { tellAll } from "../../ui/listeners.js";
import { ApiError } from "./api.js";

const PAGE_FAULT = "Something went wrong in the page. Your data are kept.";

/** How long a task may still run once a newer one waits, so that the page keeps up with a drag. */
const GRACE_MS = 250;

/** @typedef {(signal: AbortSignal) => Promise<void>} Task */

/**
 * Runs tasks one at a time, and of those waiting only the newest. A late answer therefore never overwrites a newer one.
 * Their progress is shown, and the user can cancel and retry them.
 */
export class LatestTask {
  /** @type {Task | undefined} */
  #newest;
  #waiting = false;
  /** @type {AbortController | undefined} */
  #running;
  #onFailure;

  /** When the running task began, or NaN. */
  since = Number.NaN;
  /** Why the newest task came to nothing, if trying again could help. */
  stopped = "";

  /**
   * @param {string} activity what the tasks do, for the progress bar
   * @param {(error: ApiError | undefined) => void} [onFailure] gets the refusal, or nothing after a cancellation
   */
  constructor(activity, onFailure = () => {}) {
    runners.push(this);
    this.activity = activity;
    this.#onFailure = onFailure;
  }

  /** Whether a newer task waits for the running one. */
  get superseded() {
    return this.#waiting;
  }

  /** @param {Task} task */
  run(task) {
    this.#newest = task;
    this.#waiting = true;
    this.stopped = "";
    const running = this.#running;
    if (running) {
      setTimeout(() => running.abort(), GRACE_MS);
    } else {
      void this.#drain();
    }
  }

  /** Stops the work, and leaves nothing to try again. */
  clear() {
    this.run(async () => {});
    this.#running?.abort();
  }

  retry() {
    if (this.stopped && this.#newest) {
      this.run(this.#newest);
    }
  }

  cancel() {
    if (this.#running) {
      this.#waiting = false;
      this.stopped = "Cancelled.";
      this.#running.abort();
      this.#onFailure(undefined);
    }
  }

  async #drain() {
    while (this.#waiting && this.#newest) {
      this.#waiting = false;
      this.#running = new AbortController();
      this.since = performance.now();
      showProgress();
      const { signal } = this.#running;
      try {
        await this.#newest(signal);
      } catch (error) {
        signal.aborted || this.#fail(error);
      }
    }
    this.#running = undefined;
    this.since = Number.NaN;
    showProgress();
  }

  /** @param {unknown} error */
  #fail(error) {
    if (!(error instanceof ApiError)) {
      reportError(error);
    }
    if (!this.#waiting) {
      const failure = error instanceof ApiError ? error : new ApiError({ type: "about:blank", detail: PAGE_FAULT });
      this.stopped = failure.temporary ? failure.message : "";
      tellAll([this.#onFailure], failure);
    }
  }
}

/** Quicker work shows no progress bar, which would only flicker. */
const NOTICEABLE_MS = 400;

/** @type {LatestTask[]} */
const runners = [];

let tick = 0;

function showProgress() {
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
    tick = setTimeout(showProgress, NOTICEABLE_MS / 2);
  }
}

export function startProgress() {
  onClick("cancel", () => runners.forEach((runner) => void runner.cancel()));
  onClick("retry", () => runners.forEach((runner) => void runner.retry()));
}
