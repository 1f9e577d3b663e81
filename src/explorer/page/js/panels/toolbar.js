import { importTable } from "../importer/importer.js";
import { lineExamples, MAP_EXAMPLES } from "../scenario/examples.js";
import { scenarioInFile } from "../scenario/file.js";
import { Unreadable } from "../scenario/format.js";
import { store, switchView } from "../scenario/scenario.js";
import { all, byId, input, make, setUsable, typed } from "../ui/dom.js";
import { showOpenError, watchedTasks } from "../ui/status.js";

function offerViews() {
  const links = all("#views a");
  for (const link of links) {
    link.addEventListener("click", (event) => {
      if (!(event.ctrlKey || event.metaKey || event.shiftKey)) {
        event.preventDefault();
        switchView(link.dataset.view ?? "line");
      }
    });
    store.onChange(({ view }) => {
      link.ariaCurrent = view === link.dataset.view ? "page" : null;
    });
  }
}

async function offerExamples() {
  const menu = typed("examples", HTMLSelectElement);
  const groups = { "On a line": await lineExamples(), "In the plane": MAP_EXAMPLES };
  for (const [label, examples] of Object.entries(groups)) {
    menu.append(
      make("optgroup", { label }, ...Object.entries(examples).map(([id, { title }]) => new Option(title, id))),
    );
  }
  const examples = { ...groups["On a line"], ...MAP_EXAMPLES };
  menu.addEventListener("change", () => menu.value && store.open(examples[menu.value]));
  // The menu keeps its choice while it has the focus, so that the arrow keys can walk through it.
  store.onChange(({ title }) => {
    menu.value = menu.matches(":focus") && examples[menu.value]?.title === title ? menu.value : "";
  });
}

function offerUndo() {
  store.onChange(() => {
    byId("steps").classList.toggle("unused", !store.canUndo && !store.canRedo);
    setUsable(byId("undo"), store.canUndo);
    setUsable(byId("redo"), store.canRedo);
  });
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

const opening = watchedTasks("Opening");
watchedTasks("Loading").run(offerExamples);
offerViews();
offerUndo();
offerOpening((file, role) =>
  opening.run(async () => {
    try {
      const scenario = await scenarioInFile(file);
      scenario ? store.open(scenario) : importTable(file, role);
    } catch (error) {
      showOpenError(error instanceof Unreadable ? error.message : `${file.name} cannot be read.`);
      byId("open-error").scrollIntoView({ block: "nearest" });
    }
  }),
);
// A file may be dropped far down the page, and its answer is at the top.
store.onChange((_, cause) => cause === "open" && scrollTo(0, 0));
