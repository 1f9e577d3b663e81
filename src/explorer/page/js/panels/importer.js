/** @import {ImportResult, Problem} from "../types.js" */
import { request } from "../api.js";
import { byId, input, make, table, typed } from "../dom.js";
import { joined, showErrors } from "../errors.js";
import { Lane } from "../lane.js";
import { DEFAULTS, scenario, update } from "../scenario.js";
import { watched } from "../status.js";
import { count } from "../words.js";
import { addFilter, chosenFilters, offerChoices } from "./import-choices.js";

const OPTIONS = ["sheet", "positionColumn", "nameColumn", "weightColumn", "encoding", "separator", "decimalMark"];
const MOST_SKIPPED = 200;

const dialog = typed("importer", HTMLDialogElement);
const form = typed("import-form", HTMLFormElement);
const apply = typed("import-apply", HTMLButtonElement);
const role = /** @type {RadioNodeList} */ (form.elements.namedItem("role"));
const lane = watched(new Lane("Reading", (error) => error && showProblem(error.problem)));

/** @type {File | undefined} */
let file;
/** @type {ImportResult | undefined} */
let imported;
let nextRole = "candidates";

/** @param {Problem | undefined} problem */
function showMessages(problem) {
  const rest = showErrors(OPTIONS, problem);
  byId("filters-error").textContent = joined(rest.filter((error) => error.pointer.startsWith("/where")));
  byId("import-error").textContent = joined(rest.filter((error) => !error.pointer.startsWith("/where")));
}

/** @param {Problem} problem */
function showProblem(problem) {
  offerChoices(problem);
  const unchosen = problem.errors?.[0].pointer === "/positionColumn" && !new FormData(form).get("positionColumn");
  showMessages(unchosen && problem.columns?.length ? undefined : problem);
  byId("import-preview").replaceChildren(unchosen ? "Pick the column that holds the positions." : "");
}

/** @param {ImportResult} result */
function showResult(result) {
  const { positions, names, skipped, notices } = result;
  const first = positions.slice(0, 5).map((position, i) => (names[i] ? `${names[i]} ${position}` : position));
  const listed = skipped.slice(0, MOST_SKIPPED).map(({ row, reason }) => [String(row), reason]);
  imported = result;
  apply.disabled = positions.length === 0;
  offerChoices(result);
  showMessages(undefined);
  byId("import-preview").replaceChildren(
    make(
      "p",
      {},
      make("strong", {}, `${count(positions.length, "position")}, ${count(skipped.length, "row")} skipped.`),
    ),
    make("p", { className: "muted" }, first.join(" · ") + (positions.length > first.length ? " …" : "")),
    ...notices.map((notice) => make("p", { className: "muted" }, notice)),
    skipped.length > 0
      ? table(["Skipped row", skipped.length > MOST_SKIPPED ? `Why (the first ${MOST_SKIPPED})` : "Why"], listed)
      : "",
  );
}

function read() {
  const unused = role.value === "voters" ? "nameColumn" : "weightColumn";
  byId("name-field").hidden = unused === "nameColumn";
  byId("weight-field").hidden = unused === "weightColumn";
  const chosen = new FormData(form);
  const query = new URLSearchParams([
    ...OPTIONS.filter((option) => option !== unused && chosen.get(option)).map((option) => [
      option,
      String(chosen.get(option)),
    ]),
    ...chosenFilters().map((filter) => ["where", filter]),
  ]);
  imported = undefined;
  apply.disabled = true;
  byId("import-preview").replaceChildren(make("progress", { ariaLabel: "Reading the file" }));
  lane.run(async (signal) => {
    /** @type {ImportResult} */
    const result = await request(`import?${query}`, { method: "POST", body: file, signal });
    if (!lane.superseded) {
      showResult(result);
    }
  });
}

/** Forgets the choices that belong to one table. */
function forgetColumns() {
  byId("filters").replaceChildren();
  offerChoices({ columns: [] });
}

/**
 * @param {File | undefined} chosen
 * @param {string} chosenRole
 */
function open(chosen, chosenRole) {
  if (chosen) {
    file = chosen;
    form.reset();
    forgetColumns();
    offerChoices({ sheets: [] });
    showMessages(undefined);
    role.value = chosenRole;
    byId("importer-title").textContent = chosen.name;
    dialog.showModal();
    read();
  }
}

form.addEventListener("input", (event) => {
  if (event.target === byId("sheet") || event.target === byId("separator")) {
    forgetColumns();
  }
  read();
});
form.addEventListener("submit", () => {
  if (imported && role.value === "voters") {
    update({ voters: imported.positions.join(" "), voterWeights: imported.weights.join(" ") });
    byId("election").scrollIntoView({ block: "nearest" });
  } else if (imported) {
    const { positions, names } = imported;
    const note = `${[count(positions.length, "candidate"), ...chosenFilters()].join("; ")}.`;
    const { theta, placement, tieBreak } = scenario();
    const kept = { theta, placement, tieBreak };
    update({
      ...DEFAULTS,
      ...kept,
      title: file?.name,
      note,
      positions,
      names: positions.map((_, i) => names[i] ?? ""),
    });
  }
});
dialog.addEventListener("close", () => lane.cancel());
byId("import-cancel").addEventListener("click", () => dialog.close());
byId("add-filter").addEventListener("click", () => addFilter(read));

for (const [button, buttonRole] of [
  ["open-file", "candidates"],
  ["import-voters", "voters"],
]) {
  byId(button).addEventListener("click", () => {
    nextRole = buttonRole;
    input("file").click();
  });
}
input("file").addEventListener("change", () => {
  open(input("file").files?.[0], nextRole);
  input("file").value = "";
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
    const onElection = event.target instanceof Node && byId("election").contains(event.target);
    open(event.dataTransfer.files[0], onElection ? "voters" : "candidates");
  }
});
