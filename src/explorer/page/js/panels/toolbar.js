import { importTable } from "../importer/importer.js";
import { scenarioInFile } from "../scenario/file.js";
import { Unreadable } from "../scenario/format.js";
import { scenario, store } from "../scenario/scenario.js";
import { canRedo, canUndo, redo, switchView, undo } from "../scenario/session.js";
import { all, byId, input, make, setUsable, setValue, typed } from "../ui/dom.js";
import { onCommand } from "../ui/menus.js";
import { showOpenError, watchedTasks } from "../ui/status.js";
import { viewOf, views } from "../views/view.js";

const BLANK = "blank";

function offerViews() {
  const links = all("a[data-view]");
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
  const groups = await Promise.all(views.map(async (view) => ({ view, examples: await view.examples() })));
  const blank = new Option("Start blank", BLANK);
  menu.append(
    blank,
    ...groups.map(({ view, examples }) =>
      make(
        "optgroup",
        { label: view.examplesTitle },
        ...Object.entries(examples).map(([id, { title }]) => new Option(title, id)),
      ),
    ),
  );
  const examples = Object.assign({}, ...groups.map((group) => group.examples));
  onCommand(menu, (id) => store.open(id === BLANK ? viewOf(scenario()).blank : examples[id]));
}

function offerSearch() {
  const search = input("search");
  // What is found may lie outside the part that is zoomed in on.
  search.addEventListener("input", () => store.adjust({ search: search.value, zoom: "" }));
  store.onChange((now) => setValue(search, now.search));
}

function offerUndo() {
  store.onChange(() => {
    byId("steps").classList.toggle("unused", !canUndo() && !canRedo());
    setUsable(byId("undo"), canUndo());
    setUsable(byId("redo"), canRedo());
  });
  byId("undo").addEventListener("click", undo);
  byId("redo").addEventListener("click", redo);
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
      key === "y" || event.shiftKey ? redo() : undo();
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
  document.addEventListener("click", ({ target }) => {
    if (target instanceof Element && target.matches("#open-file, [data-import]")) {
      role = target.getAttribute("data-import") ?? undefined;
      picker.click();
    }
  });
  picker.addEventListener("change", () => {
    const file = picker.files?.[0];
    picker.value = "";
    if (file) {
      onFile(file, role);
    }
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
      onFile(event.dataTransfer.files[0], zone?.getAttribute("data-role") ?? undefined);
    }
  });
}

const opening = watchedTasks("Opening");
watchedTasks("Loading").run(offerExamples);
offerViews();
offerUndo();
offerSearch();
offerOpening((file, role) =>
  opening.run(async () => {
    try {
      const saved = await scenarioInFile(file);
      saved ? store.open(saved) : importTable(file, role);
    } catch (error) {
      showOpenError(error instanceof Unreadable ? error.message : `${file.name} cannot be read.`);
      byId("open-error").scrollIntoView({ block: "nearest" });
    }
  }),
);
// A file may be dropped far down the page, and its answer is at the top.
store.onChange((_, cause) => cause === "open" && scrollTo(0, 0));
