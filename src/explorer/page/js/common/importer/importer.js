/** @import {ImportResult, Preview, Problem} from "../types.js" */
/** @import {Role, Source, Use} from "./choices.js" */
import "./dialog.js";
import { request } from "../api.js";
import { byId, input, make, setUsable, strong, table, typed } from "../dom.js";
import { errorsOf, plain } from "../errors.js";
import { Lane } from "../lane.js";
import { watched } from "../status.js";
import { count } from "../words.js";
import { advice } from "./advice.js";
import { Choices, titleOf, USES } from "./choices.js";
import { clearRows, showRows } from "./rows.js";

/** These decide what the table's columns are, so changing one forgets the choices among them. */
const LAYOUT = ["sheet", "headerRow", "encoding", "separator"];
const READING = [...LAYOUT, "firstRow", "decimalMark"];
const MOST_SKIPPED = 200;

const dialog = typed("importer", HTMLDialogElement);
const form = typed("import-form", HTMLFormElement);
const lane = watched(new Lane("Reading", (error) => error && dialog.open && showProblem(error.problem)));

/**
 * @typedef {object} Task one file in the dialog
 * @property {File} file
 * @property {Role[]} roles
 * @property {Role} role
 * @property {Choices} choices
 * @property {{query: string, preview: Preview}} [seen] the last preview, which spares an upload
 * @property {{rows: ImportResult, source: Source}} [ready]
 */

/** @type {Task | undefined} */
let task;

/** @param {Use} use */
const menuOf = (use) => typed(`${use}Column`, HTMLSelectElement);

/** @param {Problem | undefined} problem */
function showMessages(problem) {
  const errors = errorsOf(problem);
  byId("import-error").replaceChildren(...errors.map(({ detail }) => advice(detail)));
  for (const id of [...READING, "missing", ...USES.map((use) => menuOf(use).id)]) {
    const blamed = errors.some(({ pointer }) => pointer.split("/")[1] === id);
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
 * @param {Preview} preview
 * @param {Source["columns"]} chosen
 */
function showColumns({ columns, suggestions }, chosen) {
  for (const use of USES) {
    const options = columns.map((column) => new Option(titleOf(column), column.reference));
    const suggested = suggestions[use].flatMap((name) => options.filter((option) => option.value === name));
    const groups = { Suggested: suggested, Others: options.filter((option) => !suggested.includes(option)) };
    menuOf(use).replaceChildren(
      new Option(use === "name" || use === "weight" ? "None" : "Pick a column", ""),
      ...Object.entries(groups).flatMap(([label, members]) =>
        members.length > 0 ? make("optgroup", { label }, ...members) : [],
      ),
    );
    menuOf(use).value = chosen[use] ?? "";
  }
}

/** @param {ImportResult} rows */
function showResult({ positions, secondPositions = [], names, skipped, notices }) {
  const first = positions
    .slice(0, 5)
    .map((x, i) => `${names[i] ?? ""} ${secondPositions[i] ? `(${x}, ${secondPositions[i]})` : x}`.trim());
  const listed = skipped
    .slice(0, MOST_SKIPPED)
    .map(({ row, name, reason }) => [`${row}${name ? ` (${name})` : ""}`, plain(reason)]);
  const title = `${count(skipped.length, "row")} skipped${skipped.length > MOST_SKIPPED ? `; the first ${MOST_SKIPPED}` : ""}`;
  const sample = first.join(" · ") + (positions.length > first.length ? " …" : "");
  byId("import-result").replaceChildren(
    make("p", {}, strong(`${count(positions.length, "position")}. `), make("span", { className: "muted" }, sample)),
    ...notices.map(advice),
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
  const reading = READING.map((id) => [id, String(Reflect.get(byId(id), "value")).trim()]).filter(([, value]) => value);
  const typedCodes = input("missing")
    .value.split(";")
    .flatMap((code) => (code.trim() ? [["missing", code.trim()]] : []));
  const parameters = [...reading, ...typedCodes, ...choices.rowParameters()];
  // Only the suggestion of a second position depends on the first.
  const first = role.columns.secondPosition && choices.picked.position;
  const query = String(new URLSearchParams(first ? [...parameters, ["positionColumn", first]] : parameters));
  if (current.seen?.query !== query) {
    current.seen = { query, preview: await request(`import/preview?${query}`, { method: "POST", body: file, signal }) };
  }
  if (lane.superseded) {
    return;
  }
  const { preview } = current.seen;
  const columns = choices.columns(role, preview);
  showMessages(undefined);
  showSheets(preview.sheets, preview.sheet ?? "");
  showColumns(preview, columns);
  showRows(preview, choices, columns, read);
  const lacking = USES.slice(0, 2).find((use) => columns[use] === "");
  if (preview.matchingRowCount === 0 || lacking) {
    const next =
      preview.matchingRowCount === 0
        ? "No row is left."
        : `Pick a column under “${role.columns[lacking ?? "position"]}”.`;
    byId("import-result").replaceChildren(make("p", {}, strong(next)), ...preview.notices.map(advice));
    return;
  }
  const taken = Object.entries(columns).flatMap(([use, column]) => (column ? [[`${use}Column`, column]] : []));
  /** @type {ImportResult} */
  const rows = await request(`import?${new URLSearchParams([...parameters, ...taken])}`, {
    method: "POST",
    body: file,
    signal,
  });
  if (!lane.superseded) {
    const filters = [...choices.filters].map(([column, values]) => `${column}: ${values.join(" or ")}`);
    filters.push(...[...choices.missing].map((code) => `without ${code.slice(code.lastIndexOf(":") + 1)}`));
    current.ready = rows.positions.length > 0 ? { rows, source: { file: file.name, filters, columns } } : undefined;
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
  lane.run((signal) => look(current, signal));
}

/**
 * Lets the user pick columns and rows of a file by sight, and hands the result to the role that they chose.
 *
 * @param {File} file
 * @param {Role[]} roles
 * @param {string} [roleId] the role to start in; by default the first
 */
export function importTable(file, roles, roleId) {
  const role = roles.find(({ id }) => id === roleId) ?? roles[0];
  task = { file, roles, role, choices: new Choices() };
  form.reset();
  clearRows();
  showSheets([], "");
  showMessages(undefined);
  for (const use of USES) {
    menuOf(use).replaceChildren();
  }
  byId("importer-title").textContent = file.name;
  byId("import-roles").hidden = roles.length < 2;
  byId("import-roles").replaceChildren(
    make("legend", {}, "The rows are"),
    ...roles.map(({ id, label }) =>
      make("label", {}, make("input", { type: "radio", name: "role", value: id, checked: id === role.id }), label),
    ),
  );
  dialog.showModal();
  read();
}

form.addEventListener("change", ({ target }) => {
  if (!task || !(target instanceof HTMLInputElement || target instanceof HTMLSelectElement)) {
    return;
  }
  const use = USES.find((one) => menuOf(one) === target);
  if (use) {
    task.choices.picked[use] = target.value;
  } else if (target.name === "role") {
    task.role = task.roles.find(({ id }) => id === target.value) ?? task.role;
  } else if (LAYOUT.includes(target.id)) {
    task.choices = new Choices();
    clearRows();
  } else if (![...READING, "missing"].includes(target.id)) {
    return;
  }
  read();
});
form.addEventListener("submit", (event) => {
  task?.ready ? task.role.apply(task.ready.rows, task.ready.source) : event.preventDefault();
});
dialog.addEventListener("close", () => {
  if (!dialog.open) {
    task = undefined;
    // Replacing the work stops it, and leaves nothing to try again.
    lane.run(async () => {});
  }
});
byId("import-cancel").addEventListener("click", () => dialog.close());
