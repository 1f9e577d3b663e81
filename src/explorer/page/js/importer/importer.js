/** @import {Problem} from "../service/api.js" */
/** @import {Columns, Use} from "./choices.js" */
/** @import {Role, Rows, Source} from "./roles.js" */
import "./dialog.js";
import { placeAt } from "../math/places.js";
import { scenario } from "../scenario/scenario.js";
import { count, placeText } from "../text/words.js";
import { all, byId, input, make, setUsable, strong, table, typed } from "../ui/dom.js";
import { errorsOf } from "../ui/field-errors.js";
import { watchedTasks } from "../ui/status.js";
import { advice } from "./advice.js";
import { Choices, titleOf, USES } from "./choices.js";
import { previewOf, rowsOf } from "./reading.js";
import { ROLES } from "./roles.js";
import { clearRows, showRows } from "./rows.js";

/** These decide what the table's columns are, so changing one forgets the choices among them. */
const LAYOUT = ["sheet", "headerRow", "encoding", "separator"];
const READING = [...LAYOUT, "firstRow", "decimalMark"];
const MOST_SKIPPED = 200;

const dialog = typed("importer", HTMLDialogElement);
const form = typed("import-form", HTMLFormElement);
const tasks = watchedTasks("Reading", (error) => error && dialog.open && showProblem(error.problem));

/**
 * @typedef {object} Task one file in the dialog
 * @property {File} file
 * @property {Role} role
 * @property {Choices} choices
 * @property {Record<string, string>} [reading] what was set under “How the file is read” when the rows were used
 * @property {{rows: Rows, source: Source}} [ready]
 */

/** @type {Task | undefined} */
let task;
/** The last import in each role. @type {Map<Role, Task>} */
const imported = new Map();

/** @param {string} id */
const fieldOf = (id) => /** @type {HTMLInputElement} */ (byId(id));

/** @param {Use} use */
const menuOf = (use) => typed(`${use}Column`, HTMLSelectElement);

/** @param {Problem | undefined} problem */
function showMessages(problem) {
  const errors = errorsOf(problem);
  const messages = problem?.cause ? [problem.cause] : errors.map(({ text }) => ({ finding: text }));
  byId("import-error").replaceChildren(...messages.map(advice));
  for (const id of [...READING, "missing", ...USES.map((use) => menuOf(use).id)]) {
    const blamed = problem?.cause?.parameter === id || errors.some(({ pointer }) => pointer.split("/")[1] === id);
    byId(id).setAttribute("aria-invalid", String(blamed));
    byId(id).setAttribute("aria-describedby", "import-error");
    if (blamed) {
      byId(id).closest("details")?.setAttribute("open", "");
    }
  }
}

/** @param {Problem} problem */
function showProblem(problem) {
  if (problem.sheets?.length) {
    showSheets(problem.sheets, typed("sheet", HTMLSelectElement).value);
  }
  showMessages(problem);
  byId("import-result").replaceChildren();
}

/**
 * @param {string[]} sheets
 * @param {string} chosen
 */
function showSheets(sheets, chosen) {
  const menu = typed("sheet", HTMLSelectElement);
  menu.replaceChildren(...sheets.map((name) => new Option(name, name)));
  menu.value = chosen;
  byId("sheet-field").hidden = sheets.length < 2;
}

/**
 * @param {Api.ImportPreview} preview
 * @param {Columns} chosen
 */
function showColumns({ columns, suggestions }, chosen) {
  for (const use of USES) {
    const options = columns.map((column) => new Option(titleOf(column), column.reference));
    const suggested = (use === "group" ? [] : suggestions[use]).flatMap((name) =>
      options.filter((option) => option.value === name),
    );
    const groups = { Suggested: suggested, Others: options.filter((option) => !suggested.includes(option)) };
    menuOf(use).replaceChildren(
      new Option(use === "position" ? "Pick a column" : "None", ""),
      ...Object.entries(groups).flatMap(([label, members]) =>
        members.length > 0 ? make("optgroup", { label }, ...members) : [],
      ),
    );
    menuOf(use).value = chosen[use] ?? "";
  }
}

/** @param {Rows} rows */
function showResult({ positions, secondPositions, names, skipped, noticeDetails }) {
  const first = positions
    .slice(0, 3)
    .map((x, i) => `${names[i] ?? ""} ${placeText(placeAt(x, secondPositions[i]))}`.trim());
  const listed = skipped
    .slice(0, MOST_SKIPPED)
    .map(({ row, name, reason }) => [`${row}${name ? ` (${name})` : ""}`, reason]);
  const title = `${count(skipped.length, "row")} skipped${skipped.length > MOST_SKIPPED ? `; the first ${MOST_SKIPPED}` : ""}`;
  const sample = first.join(" · ") + (positions.length > first.length ? " …" : "");
  byId("import-result").replaceChildren(
    make("p", {}, strong(`${count(positions.length, "position")}. `), make("span", { className: "muted" }, sample)),
    ...noticeDetails.map(advice),
    skipped.length > 0
      ? make(
          "details",
          { id: "skipped", open: skipped.length <= 5 },
          make("summary", {}, title),
          table(["Row", "Why"], listed, "Skipped rows"),
        )
      : "",
  );
}

/**
 * @param {Task} current
 * @param {AbortSignal} signal
 */
async function look(current, signal) {
  const { file, role, choices } = current;
  const reading = READING.map((id) => [id, fieldOf(id).value.trim()]).filter(([, value]) => value);
  const typedCodes = input("missing")
    .value.split(";")
    .flatMap((code) => (code.trim() ? [["missing", code.trim()]] : []));
  const preview = await previewOf(file, [...reading, ...typedCodes], choices, signal);
  if (tasks.superseded) {
    return;
  }
  const columns = choices.columns(role, preview);
  showMessages(undefined);
  showSheets(preview.sheets, preview.sheet ?? "");
  showColumns(preview, columns);
  showRows(preview, choices, columns, read);
  if (preview.matchingRowCount === 0 || !columns.position) {
    const next = preview.matchingRowCount === 0 ? "No row is left." : `Pick a column under “${role.columns.position}”.`;
    byId("import-result").replaceChildren(make("p", {}, strong(next)), ...preview.noticeDetails.map(advice));
    return;
  }
  const spare = scenario().view === "line" && choices.picked.secondPosition === undefined;
  const rows = await rowsOf(file, [...reading, ...typedCodes, ...choices.rowParameters()], columns, spare, signal);
  if (!tasks.superseded) {
    if (columns.secondPosition && rows.secondPositions.length === 0) {
      menuOf("secondPosition").value = columns.secondPosition = "";
    }
    const source = { file: file.name, filters: choices.inWords(), columns };
    current.ready = rows.positions.length > 0 ? { rows, source } : undefined;
    setUsable(byId("import-apply"), Boolean(current.ready));
    showResult(rows);
  }
}

function read() {
  const current = task;
  if (!current) {
    return;
  }
  for (const use of USES) {
    const menu = menuOf(use);
    menu.parentElement?.toggleAttribute("hidden", !current.role.columns[use]);
    menu.labels[0].textContent = current.role.columns[use] ?? "";
  }
  current.ready = undefined;
  setUsable(byId("import-apply"), false);
  byId("import-result").replaceChildren(make("progress", { ariaLabel: "Reading the file" }));
  tasks.run((signal) => look(current, signal));
}

/** @param {Task} opened */
function open(opened) {
  task = opened;
  form.reset();
  clearRows();
  showSheets(opened.reading?.sheet ? [opened.reading.sheet] : [], "");
  showMessages(undefined);
  for (const use of USES) {
    menuOf(use).replaceChildren();
  }
  for (const [id, value] of Object.entries(opened.reading ?? {})) {
    fieldOf(id).value = value;
  }
  for (const radio of /** @type {HTMLInputElement[]} */ (all("#importer [name=role]"))) {
    radio.checked = ROLES[radio.value] === opened.role;
  }
  byId("importer-title").textContent = opened.file.name;
  dialog.showModal();
  read();
}

/**
 * Lets the user pick columns and rows of a file by sight. Voters and sites start with the candidates' filters, such as
 * their country, and candidates with the voters'.
 *
 * @param {File} file
 * @param {string} [roleId] by default candidates, unless the file is named for voters
 */
export function importTable(file, roleId = /voter|respondent/i.test(file.name) ? "voters" : "candidates") {
  const role = ROLES[roleId];
  const partner = imported.get(role === ROLES.candidates ? ROLES.voters : ROLES.candidates);
  const { title, voterSource } = scenario();
  const inUse = partner && (title === partner.file.name || voterSource.startsWith(partner.file.name));
  open({ file, role, choices: new Choices(inUse ? partner.choices.filters : undefined) });
}

/** Whether the candidates on show come from a file that the page still holds. */
export const canChangeColumns = () => imported.get(ROLES.candidates)?.file.name === scenario().title;

/** Opens the candidates' file again, as it was last imported. */
export function changeColumns() {
  const last = imported.get(ROLES.candidates);
  last && open({ ...last });
}

form.addEventListener("change", ({ target }) => {
  if (!task || !(target instanceof HTMLInputElement || target instanceof HTMLSelectElement)) {
    return;
  }
  const use = USES.find((one) => menuOf(one) === target);
  if (use) {
    task.choices.picked[use] = target.value;
  } else if (target.name === "role") {
    task.role = ROLES[target.value];
  } else if (LAYOUT.includes(target.id)) {
    task.choices = new Choices();
    clearRows();
  } else if (![...READING, "missing"].includes(target.id)) {
    return;
  }
  read();
});
form.addEventListener("submit", (event) => {
  if (task?.ready) {
    const reading = Object.fromEntries([...READING, "missing"].map((id) => [id, fieldOf(id).value]));
    imported.set(task.role, { ...task, reading, ready: undefined });
    task.role.apply(task.ready.rows, task.ready.source);
  } else {
    event.preventDefault();
  }
});
dialog.addEventListener("close", () => {
  if (!dialog.open) {
    task = undefined;
    tasks.clear();
  }
});
byId("import-cancel").addEventListener("click", () => dialog.close());
