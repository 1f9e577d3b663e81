/** @import {Part} from "../../ui/dom.js" */
/** @import {Problem} from "../service/api.js" */
/** @import {Origin} from "./origin.js" */
import { newId } from "../../math/fingerprint.js";
import {
  all,
  button,
  byId,
  input,
  make,
  muted,
  onClick,
  para,
  refill,
  setUsable,
  strong,
  table,
  typed,
} from "../../ui/dom.js";
import { showDialog } from "../../ui/status.js";
import { count } from "../../ui/words.js";
import { switchView } from "../documents/history.js";
import { store } from "../documents/store.js";
import { errorsOf } from "../service/field-errors.js";
import { LatestTask } from "../service/latest-task.js";
import { viewOf, views } from "../views.js";
import { Choices } from "./choices.js";
import { scopeOf } from "./origin.js";
import { question, remark } from "./questions.js";
import { previewOf } from "./reading.js";
import { showRows } from "./rows.js";

/**
 * @typedef {{origin: Origin, selection: string[], again: boolean}} Source where imported rows come from, in words which
 *   were taken, and whether they take the place of an earlier reading of the same file
 * @typedef {{file: File, parameters: string[][], preview: Api.ImportPreview, choices: Choices}} Table the parameters say
 *   how to read it, and which rows to keep
 *
 * @typedef {object} Taken what a role has read
 * @property {[size: string, sample: string]} summary
 * @property {() => Part[]} show brings its fields up to date, and returns what else there is to say
 * @property {Api.NoticeDetail[]} notices
 * @property {Api.ImportResult["skipped"]} skipped
 * @property {number} size how many people there are
 * @property {boolean} [waits] whether the user has yet to settle something that it shows
 * @property {string[]} [columns] those that other files have to match
 * @property {(source: Source) => void} apply
 *
 * @typedef {object} Role what the rows of a table can be. A field with `data-use` sets the choice of that name.
 * @property {string} label
 * @property {string} form its fields are those with this `data-form`
 * @property {() => Origin} companion of the people that the rows are to fit, whose filters they start with
 * @property {() => void} [prepare] labels its fields
 * @property {(preview: Api.ImportPreview, choices: Choices) => {used: string[],  lack: string}} offer
 *   fills its fields, and tells which columns are in use, and what must yet be chosen
 * @property {(table: Table, signal: AbortSignal) => Promise<Taken>} read
 *
 * @typedef {object} Task one file in the dialog
 * @property {File} file
 * @property {Role} role
 * @property {Choices} choices
 * @property {Record<string, string>} [reading] what was set under “How the file is read” when the rows were used
 * @property {Role} [usedAs] its role then
 * @property {string[][]} [scope]
 * @property {Taken} [ready]
 */

/** These decide what the table's columns are, so changing one forgets the choices among them. */
const LAYOUT = ["sheet", "headerRow", "encoding", "separator"];
const READING = [...LAYOUT, "firstRow", "decimalMark"];
const MOST_SKIPPED = 200;

const dialog = typed("importer", HTMLDialogElement);
const form = typed("import-form", HTMLFormElement);
const tasks = new LatestTask("Reading", (error) => dialog.open && showProblem(error?.problem));

/** @type {Task | undefined} */
let task;
/** The imports since the page was loaded, by the ids of their origins. @type {Map<string, Task>} */
const imported = new Map();

/** @param {string} id */
const fieldOf = (id) => /** @type {HTMLInputElement} */ (byId(id));

/** @param {Problem | undefined} problem */
function showMessages(problem) {
  const errors = errorsOf(problem);
  const [holder, choices] = [byId("import-error"), task?.choices];
  const messages =
    problem?.causes && choices
      ? problem.causes.map((cause) => question(cause, choices, read))
      : errors.map(({ text }) => make("p", { className: "error" }, text));
  refill(holder, messages, holder);
  messages[0]?.scrollIntoView({ block: "nearest" });
  for (const id of [...READING, "missing", ...all("#importer select[data-use]").map((menu) => menu.id)]) {
    const blamed = problem?.cause?.parameter === id || errors.some(({ pointer }) => pointer.split("/")[1] === id);
    byId(id).setAttribute("aria-invalid", String(blamed));
    byId(id).setAttribute("aria-describedby", "import-error");
    if (blamed) {
      byId(id).closest("details")?.setAttribute("open", "");
    }
  }
}

/** @param {Problem | undefined} problem nothing, after a cancellation */
function showProblem(problem) {
  if (problem?.sheets?.length) {
    showSheets(problem.sheets, typed("sheet", HTMLSelectElement).value);
  }
  showMessages(problem);
  refill(byId("import-result"), [problem?.causes && para(strong("To go on, settle what is asked above."))]);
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
 * Offers a table to the views that it seems meant for.
 *
 * @type {(file: File, preview: Api.ImportPreview) => HTMLElement[]} returns the buttons that go there
 */
function showInvitations(file, preview) {
  const others = views.filter(({ family }) => family !== viewOf(store.current).family);
  const offers = others.flatMap(({ id, invite }) => {
    const invitation = invite?.(preview);
    const go = () => switchView(id, () => importTable(file));
    return invitation
      ? { text: invitation.text, way: button(invitation.offer, go, { id: `import-in-${id}`, className: "primary" }) }
      : [];
  });
  byId("invitation").replaceChildren(...offers.flatMap(({ text, way }) => [para(strong(text)), way]));
  return offers.map(({ way }) => way);
}

/** @param {Taken} taken */
function showResult({ summary: [size, sample], show, skipped, notices }) {
  const listed = skipped
    .slice(0, MOST_SKIPPED)
    .map(({ row, name, reason }) => [`${row}${name ? ` (${name})` : ""}`, reason]);
  const title = `${count(skipped.length, "row")} skipped${skipped.length > MOST_SKIPPED ? `; the first ${MOST_SKIPPED}` : ""}`;
  const list = [make("summary", {}, title), table(["Row", "Why"], listed, "Skipped rows")];
  const fold = skipped.length > 0 && make("details", { id: "skipped", open: skipped.length <= 5 }, list);
  refill(byId("import-result"), [para(strong(`${size}. `), muted(sample)), ...show(), ...notices.map(remark), fold]);
}

/**
 * @param {Task} current
 * @param {AbortSignal} signal
 */
async function look(current, signal) {
  const { file, role, choices } = current;
  const codes = input("missing").value.split(";");
  const reading = [
    ...READING.map((id) => [id, fieldOf(id).value.trim()]),
    ...codes.map((code) => ["missing", code.trim()]),
  ].filter(([, value]) => value);
  const preview = await previewOf(file, reading, choices, signal);
  if (tasks.superseded) {
    return;
  }
  showMessages(undefined);
  current.scope = scopeOf(preview);
  const [elsewhere] = showInvitations(file, preview);
  showSheets(preview.sheets, preview.sheet ?? "");
  const { used, lack } = role.offer(preview, choices);
  showRows(preview, choices, used, read);
  if (lack && elsewhere && Object.keys(choices.picked).length === 0) {
    // Nothing here can use the table, and another view can.
    elsewhere.click();
    return;
  }
  if (preview.matchingRowCount === 0 || lack) {
    const next = preview.matchingRowCount === 0 ? "No row is left." : lack;
    byId("import-result").replaceChildren(para(strong(next)), ...preview.noticeDetails.map(remark));
    return;
  }
  const parameters = [...reading, ...choices.rowParameters()];
  const taken = await role.read({ file, parameters, preview, choices }, signal);
  if (!tasks.superseded) {
    current.ready = taken.size > 0 && !taken.waits ? taken : undefined;
    setUsable(byId("import-apply"), Boolean(current.ready));
    showResult(taken);
  }
}

/** Reads the file anew, as the choices now stand. */
export function read() {
  const current = task;
  if (!current) {
    return;
  }
  for (const part of all("#importer [data-form]")) {
    // A role may hide some of its own fields, so they are shown only when it takes over.
    part.hidden = part.dataset.form !== current.role.form || (dialog.dataset.kind === current.role.form && part.hidden);
  }
  dialog.dataset.kind = current.role.form;
  current.role.prepare?.();
  current.ready = undefined;
  setUsable(byId("import-apply"), false);
  byId("import-result").replaceChildren(make("progress", { ariaLabel: "Reading the file" }));
  tasks.run((signal) => look(current, signal));
}

function clear() {
  showMessages(undefined);
  byId("import-rows").hidden = true;
  for (const stale of all("#importer :is(select[data-use]:not([data-fixed]), [data-filled])")) {
    stale.replaceChildren();
  }
}

/** @param {Task} opened */
function open(opened) {
  task = opened;
  form.reset();
  clear();
  showSheets(opened.reading?.sheet ? [opened.reading.sheet] : [], "");
  for (const [id, value] of Object.entries(opened.reading ?? {})) {
    fieldOf(id).value = value;
  }
  const radios = Object.entries(viewOf(store.current).roles).map(([value, role]) => {
    const radio = make("input", { type: "radio", name: "role", value, checked: role === opened.role });
    return make("label", {}, radio, ` ${role.label}`);
  });
  byId("roles").replaceChildren(make("legend", {}, "The rows are"), ...radios);
  byId("importer-title").textContent = opened.file.name;
  dialog.open ? radios[0].querySelector("input")?.focus() : showDialog(dialog);
  read();
}

/**
 * Lets the user pick columns and rows of a file by sight. They start with the filters of the people whom they are to
 * join, such as their country.
 *
 * @param {File} file
 * @param {string} [roleId] by default the view's guess
 */
export function importTable(file, roleId = "") {
  const { roles, roleOf } = viewOf(store.current);
  const role = roles[roleId] ?? roles[roleOf(file)];
  open({ file, role, choices: Object.assign(new Choices(), { offered: role.companion().filters }) });
}

/** Whether people come from a file that the page still holds. @param {Origin} origin */
export const canImportAgain = ({ id }) => imported.has(id);

/** Opens a file again, as it was imported. @param {Origin} origin */
export function importAgain({ id }) {
  const last = imported.get(id);
  last && open({ ...last, choices: last.choices.copy() });
}

/** Opens a file again, with the columns and filters of the people whom its rows are to fit. @param {Origin} origin */
export function importBeside({ id }) {
  const last = imported.get(id);
  if (last) {
    const { position, secondPosition, ...picked } = last.choices.picked;
    const offered = [...last.role.companion().filters, ...last.choices.filterLists()];
    open({ ...last, choices: Object.assign(last.choices.copy(), { picked, shown: {}, filters: new Map(), offered }) });
  }
}

/** @type {(current: Task, taken: Taken) => void} */
function use(current, { size, skipped, columns = [], apply }) {
  const { file, role, usedAs, choices, scope } = current;
  const origin = { id: newId(), file: file.name, columns, filters: choices.filterLists(), scope };
  const reading = Object.fromEntries([...READING, "missing"].map((id) => [id, fieldOf(id).value]));
  const lost = `${skipped.length.toLocaleString("en")} of ${count(size + skipped.length, "row")} skipped`;
  imported.set(origin.id, { ...current, reading, usedAs: role, ready: undefined });
  apply({ origin, again: usedAs === role, selection: [...choices.inWords(), ...(skipped.length > 0 ? [lost] : [])] });
}

export function startImporter() {
  form.addEventListener("change", ({ target }) => {
    if (!task || !(target instanceof HTMLInputElement || target instanceof HTMLSelectElement)) {
      return;
    }
    if (target.dataset.use) {
      task.choices.picked[target.dataset.use] = target.value;
    } else if (target.name === "role") {
      task.role = viewOf(store.current).roles[target.value];
      const offered = task.choices.filters.size > 0 ? [] : task.role.companion().filters;
      Object.assign(task.choices, { shown: {}, settled: [], offered });
    } else if (LAYOUT.includes(target.id)) {
      task.choices = new Choices();
      clear();
    } else if (![...READING, "missing"].includes(target.id)) {
      return;
    }
    read();
  });
  form.addEventListener("submit", (event) => (task?.ready ? use(task, task.ready) : event.preventDefault()));
  dialog.addEventListener("close", () => {
    if (!dialog.open) {
      task = undefined;
      tasks.clear();
      clear();
    }
  });
  onClick("import-cancel", () => dialog.close());
  // Back and Forward work behind a dialog, and the rows were meant for what was on show.
  const dialogs = document.querySelectorAll("dialog");
  store.onChange((_, cause) => cause === "restore" && dialogs.forEach((one) => void one.close()));
}
