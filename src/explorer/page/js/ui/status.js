import { byId } from "./dom.js";

const TOAST_MS = 4000;

let toastTimer = 0;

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
