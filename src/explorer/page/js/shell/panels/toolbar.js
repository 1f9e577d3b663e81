import { all, byId, input, make, onClick, onClickOfAny, setUsable, setValue, typed } from "../../ui/dom.js";
import { onCommand } from "../../ui/menus.js";
import { showOpenError } from "../../ui/status.js";
import { scenarioInFile } from "../documents/file.js";
import { Unreadable } from "../documents/format.js";
import { switchView } from "../documents/history.js";
import { store } from "../documents/store.js";
import { importTable } from "../importer/importer.js";
import { LatestTask } from "../service/latest-task.js";
import { viewOf, views } from "../views.js";

const BLANK = "blank";
const opening = new LatestTask("Opening");

function offerViews() {
  onClickOfAny("a[data-view]", ({ dataset: { view } }, event) => {
    if (view && !(event.ctrlKey || event.metaKey || event.shiftKey)) {
      event.preventDefault();
      switchView(view);
    }
  });
  store.onChange(({ view }) => {
    for (const link of all("#views a")) {
      link.ariaCurrent = view === link.dataset.view ? "page" : null;
    }
  });
}

async function offerExamples() {
  const menu = typed("examples", HTMLSelectElement);
  const groups = await Promise.all(views.map(async (view) => ({ view, examples: await view.examples() })));
  menu.append(new Option("Start blank", BLANK));
  for (const { view, examples } of groups) {
    const options = Object.entries(examples).map(([id, { title }]) => new Option(title, id));
    menu.append(make("optgroup", { label: view.examplesTitle }, options));
  }
  const examples = Object.assign({}, ...groups.map((group) => group.examples));
  onCommand(menu, (id) => store.open(id === BLANK ? viewOf(store.current).blank : examples[id], "example"));
}

function offerSearch() {
  const search = input("search");
  // What is found may lie outside the part that is zoomed in on.
  search.addEventListener("input", () => store.adjust({ search: search.value, zoom: "" }));
  store.onChange((now) => setValue(search, now.search));
}

/** A step to undo ends with each press of a pointer, and where text is pasted or typed over. @param {Event} event */
function noteGesture(event) {
  const { selectionStart, selectionEnd } = /** @type {HTMLInputElement} */ (event.target);
  const typing = event instanceof InputEvent && selectionStart === selectionEnd && !event.inputType.includes("From");
  store.held = event.type === "pointerdown";
  typing || store.endGesture();
}

function offerUndo() {
  store.onChange(() => {
    const { past, future } = store.shown;
    byId("steps").classList.toggle("unused", past.length + future.length === 0);
    setUsable(byId("undo"), past.length > 0);
    setUsable(byId("redo"), future.length > 0);
  });
  onClick("undo", () => store.undo());
  onClick("redo", () => store.redo());
  for (const type of ["pointerdown", "pointerup", "pointercancel", "beforeinput"]) {
    window.addEventListener(type, noteGesture, true);
  }
  document.addEventListener("keydown", (event) => {
    const key = event.key.toLowerCase();
    // Dialogs and search fields are no part of the scenario, and keep the browser's own undo.
    const apart = event.target instanceof Element && event.target.closest("dialog[open], [type=search]");
    const isCommand = (event.ctrlKey || event.metaKey) && !event.altKey;
    if (isCommand && !apart && (key === "z" || (key === "y" && event.ctrlKey))) {
      event.preventDefault();
      key === "y" || event.shiftKey ? store.redo() : store.undo();
    }
  });
}

/** A browser refuses to read a file that has been saved again since it was chosen. @param {File} file */
const copyOf = async (file) => new File([await file.arrayBuffer()], file.name);

/** @type {(file: File, role: string | undefined) => void} */
const openFile = (file, role) =>
  opening.run(async () => {
    try {
      const saved = await scenarioInFile(file);
      saved ? store.open(saved, "saved") : importTable(await copyOf(file), role);
    } catch (error) {
      showOpenError(error instanceof Unreadable ? error.message : `${file.name} cannot be read.`);
      byId("open-error").scrollIntoView({ block: "nearest" });
    }
  });

/**
 * Takes files from the Open button and from drops. Inside an element with `data-role`, a table is taken in that role; a
 * button with `data-import` asks for one in that role.
 */
function offerOpening() {
  const picker = input("file");
  /** @type {string | undefined} */
  let role;
  onClickOfAny("#open-file, [data-import]", ({ dataset }) => {
    role = dataset.import;
    picker.click();
  });
  picker.addEventListener("change", () => {
    const file = picker.files?.[0];
    picker.value = "";
    file && openFile(file, role);
    role = undefined;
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
      openFile(event.dataTransfer.files[0], zone?.getAttribute("data-role") ?? undefined);
    }
  });
}

export function startToolbar() {
  new LatestTask("Loading").run(offerExamples);
  offerViews();
  offerUndo();
  offerSearch();
  offerOpening();
  // A file may be dropped far down the page, and its answer is at the top.
  store.onChange((_, cause) => cause === "open" && scrollTo(0, 0));
}
