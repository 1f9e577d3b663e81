/** @import {Role} from "./importer/choices.js" */
/** @import {Format} from "./state/format.js" */
/** @import {Store} from "./state/store.js" */
import { byId, input, markup, setUsable } from "./dom.js";
import { importTable } from "./importer/importer.js";
import { Lane } from "./lane.js";
import { copy, downloadJson } from "./output.js";
import { savedFile, scenarioInFile } from "./state/file.js";
import { Unreadable } from "./state/format.js";
import { linkTo } from "./state/link.js";
import { startSession } from "./state/session.js";
import { showOpenError, toast, watched } from "./status.js";

/** Browsers open no longer address. */
const LONGEST_LINK = 2_000_000;

byId("tools").append(markup`
  <button type="button" id="open-file">Open…</button>
  <button type="button" id="save">Save</button>
  <button type="button" id="share" class="primary">Share</button>
  <input type="file" id="file" aria-label="A table of positions, or a saved scenario" hidden>`);
byId("tools").before(markup`
  <div id="steps" class="row">
    <button type="button" id="undo" class="icon" aria-label="Undo" title="Undo (Ctrl+Z)" aria-keyshortcuts="Control+Z Meta+Z">
      <svg viewBox="0 0 16 16" aria-hidden="true"><path d="M5.5 2.5 2 6l3.5 3.5M2 6h8a3.75 3.75 0 0 1 0 7.5H7"/></svg>
    </button>
    <button type="button" id="redo" class="icon" aria-label="Redo" title="Redo (Ctrl+Shift+Z)" aria-keyshortcuts="Control+Shift+Z Meta+Shift+Z Control+Y">
      <svg viewBox="0 0 16 16" aria-hidden="true"><path d="M10.5 2.5 14 6l-3.5 3.5M14 6H6a3.75 3.75 0 0 0 0 7.5h3"/></svg>
    </button>
  </div>`);

/**
 * @template {object} S
 * @param {Store<S>} store
 */
function offerUndo(store) {
  const show = () => {
    setUsable(byId("undo"), store.canUndo);
    setUsable(byId("redo"), store.canRedo);
  };
  show();
  store.onChange(show);
  byId("undo").addEventListener("click", () => store.undo());
  byId("redo").addEventListener("click", () => store.redo());
  window.addEventListener("pointerdown", () => store.hold(true), true);
  window.addEventListener("pointerup", () => store.hold(false), true);
  window.addEventListener("pointercancel", () => store.hold(false), true);
  document.addEventListener("keydown", (event) => {
    const key = event.key.toLowerCase();
    // Dialogs and search fields are no part of the scenario, and keep the browser's own undo.
    const apart = event.target instanceof Element && event.target.closest("dialog[open], [type=search]");
    if (
      (event.ctrlKey || event.metaKey) &&
      !event.altKey &&
      !apart &&
      (key === "z" || (key === "y" && event.ctrlKey))
    ) {
      event.preventDefault();
      key === "y" || event.shiftKey ? store.redo() : store.undo();
    }
  });
}

/**
 * Takes files from the Open button and from drops. Inside an element with `data-role`, a table is taken in that role; a
 * button with `data-import` asks for one in that role.
 *
 * @param {(file: File, role: string | undefined) => void} onFile
 */
function offerOpening(onFile) {
  const picker = input("file");
  /** @type {string | undefined} */
  let role;
  for (const opener of document.querySelectorAll("#open-file, [data-import]")) {
    opener.addEventListener("click", () => {
      role = opener.getAttribute("data-import") ?? undefined;
      picker.click();
    });
  }
  picker.addEventListener("change", () => {
    const file = picker.files?.[0];
    picker.value = "";
    if (file) {
      onFile(file, role);
    }
  });
  document.addEventListener("dragover", (event) => {
    if (event.dataTransfer?.types.includes("Files")) {
      event.preventDefault();
      document.body.classList.add("dropping");
    }
  });
  document.addEventListener("dragleave", () => document.body.classList.remove("dropping"));
  document.addEventListener("drop", (event) => {
    document.body.classList.remove("dropping");
    if (event.dataTransfer?.files.length) {
      event.preventDefault();
      const zone = event.target instanceof Element ? event.target.closest("[data-role]") : null;
      onFile(event.dataTransfer.files[0], zone?.getAttribute("data-role") ?? undefined);
    }
  });
}

/**
 * Gives a view what all views have: undo, history, share links, and the saving and opening of files. It then opens the
 * first scenario, so the view must already be listening to its store.
 *
 * @template {object} S
 * @param {object} view
 * @param {Store<S>} view.store
 * @param {Format<S>} view.format
 * @param {(signal: AbortSignal) => Promise<S>} view.first the scenario for a visitor who brings none
 * @param {Role[]} view.roles what the rows of a table can be
 * @param {() => object} view.answers what a saved file holds beside the scenario
 */
export function startShell({ store, format, first, roles, answers }) {
  const lane = watched(new Lane("Opening", () => {}));
  offerUndo(store);
  // A file may be dropped far down the page, and its answer is at the top.
  store.onChange((_, cause) => cause === "open" && scrollTo(0, 0));
  offerOpening((file, role) =>
    lane.run(async () => {
      try {
        const scenario = await scenarioInFile(format, file);
        scenario ? store.open(scenario) : importTable(file, roles, role);
      } catch (error) {
        showOpenError(error instanceof Unreadable ? error.message : `${file.name} cannot be read.`);
        byId("open-error").scrollIntoView({ block: "nearest" });
      }
    }),
  );
  byId("save").addEventListener("click", () =>
    downloadJson("proxyline.json", savedFile(format, store.current, answers())),
  );
  byId("share").addEventListener("click", async () => {
    const link = await linkTo(store.current);
    if (link.length > LONGEST_LINK) {
      toast("This scenario is too large for a link. Save it as a file instead.");
      return;
    }
    history.replaceState(history.state, "", link);
    await copy(link, "The link is on the clipboard, and in the address bar.");
  });
  startSession(store, format, first);
}
