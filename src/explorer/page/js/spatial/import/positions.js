/** @import {Choices} from "../../shell/importer/choices.js" */
/** @import {Role, Source} from "../../shell/importer/importer.js" */
/** @import {Origin} from "../../shell/importer/origin.js" */
import { placeAt } from "../../math/places.js";
import { fillColumnMenu, tellsRowsApart } from "../../shell/importer/choices.js";
import { looseName } from "../../shell/importer/origin.js";
import { enter } from "../../shell/importer/questions.js";
import { upload } from "../../shell/importer/reading.js";
import { ApiError } from "../../shell/service/api.js";
import { errorsOf, joined } from "../../shell/service/field-errors.js";
import { button, para, strong, typed } from "../../ui/dom.js";
import { count, placeText } from "../../ui/words.js";
import { scenario } from "../scenario/scenario.js";
import { spaceOf } from "../space.js";

// The part of the import dialog that takes rows as positions, for the line and the plane.

/**
 * @typedef {"position" | "secondPosition" | "name" | "group" | "weight"} Use what a column can be taken for
 * @typedef {Partial<Record<Use, string>>} Columns the column for each use; "" for none
 * @typedef {Api.ImportResult & {groups: string[], used: Columns}} Rows
 */

/** @type {Use[]} */
const USES = ["position", "secondPosition", "name", "group", "weight"];

/** @param {Use} use */
const menuOf = (use) => typed(`${use}Column`, HTMLSelectElement);

/** @type {(preview: Api.ImportPreview, test: (column: Api.PreviewColumn) => boolean) => string[]} */
const columnsWhere = ({ columns }, test) => columns.filter(test).map(({ reference }) => reference);

/** @param {Api.PreviewColumn} column */
const looksLikeGroups = ({ name, values }) =>
  /party|group|faction|family/i.test(name) &&
  values.length > 1 &&
  values.length <= 8 &&
  values.some((one) => one.count > 9);

/** @type {(use: string, preview: Api.ImportPreview, distinctNames: boolean) => string[]} */
function suggested(use, preview, distinctNames) {
  const { suggestions } = preview;
  switch (use) {
    case "group":
      return columnsWhere(preview, looksLikeGroups);
    case "weight":
      // Weights with gaps would drop rows, which is for the user to decide.
      return columnsWhere(preview, (one) => one.reference === suggestions.weight[0] && one.missingCount === 0);
    case "name":
      return suggestions.name.filter((column) => !distinctNames || tellsRowsApart(preview, column));
    case "position":
      return suggestions.position;
    default:
      return suggestions.secondPosition.filter((column) => column !== suggestions.weight[0]);
  }
}

/**
 * The chosen columns of the chosen rows. On the line, a second position that was only suggested must cost no row.
 *
 * @type {(file: File, parameters: string[][], columns: Columns, spare: boolean, signal: AbortSignal) => Promise<{rows: Rows, loss: string}>}
 *   the loss says why the second position was left out, if it was
 */
async function rowsOf(file, parameters, { group, ...columns }, spare, signal) {
  /** @type {(taken: Columns, more?: string[][]) => Promise<Api.ImportResult>} */
  const read = (taken, more = []) => {
    const named = Object.entries(taken).flatMap(([use, column]) => (column ? [[`${use}Column`, column]] : []));
    return upload("import", file, [...parameters, ...named, ...more], signal);
  };
  let [taken, loss] = [columns, ""];
  let rows = await read(taken).catch((error) => {
    if (!spare || !(error instanceof ApiError) || error.temporary) {
      throw error;
    }
    loss = error.problem.cause?.finding ?? joined(errorsOf(error.problem));
    return undefined;
  });
  if (!rows || (spare && rows.skipped.length > 0)) {
    const flat = { ...columns, secondPosition: "" };
    const without = await read(flat);
    const lacking = without.positions.length - (rows?.positions.length ?? 0);
    if (!rows || lacking > 0) {
      loss ||= `It has no value in ${count(lacking, "row")}.`;
      [taken, rows] = [flat, without];
    }
  }
  // The service reads one column of text at a time.
  const groups = group ? (await read({ ...taken, name: group }, [["accept", "repeated-names"]])).names : [];
  return { rows: { ...rows, groups, used: { ...taken, group } }, loss };
}

/** @type {(column: string, loss: string) => Node} */
function onLostColumn(column, loss) {
  const take = () => enter(menuOf("secondPosition"), column);
  const offer = button(`Take ${column} all the same`, take, { id: "take-second", className: "small" });
  return para(strong(`The second position, ${column}, is left out, and the map will need one. `), `${loss} `, offer);
}

/**
 * @param {object} role
 * @param {string} role.label
 * @param {Columns} role.columns the label of each column to ask for
 * @param {boolean} role.distinctNames whether only a column that tells the rows apart is taken for their names
 * @param {() => Origin} role.companion of the people that the rows are to fit
 * @param {(rows: Rows, source: Source) => void} role.apply
 * @returns {Role}
 */
export function positionRole({ label, columns: labels, distinctNames, companion, apply }) {
  /** @type {(preview: Api.ImportPreview, choices: Choices) => Columns} */
  function columnsOf(preview, choices) {
    // People who are to meet are measured on the same columns, however each file spells them.
    const { axisTitle, secondAxisTitle } = scenario().candidates;
    const [x, y] =
      companion().columns.length > 0 || !distinctNames ? companion().columns : [axisTitle, secondAxisTitle];
    /** @param {string} use */
    const alike = (use) => {
      const wanted = looseName({ position: x, secondPosition: y }[use]);
      return columnsWhere(preview, ({ name }) => wanted !== "" && looseName(name) === wanted);
    };
    const uses = USES.filter((use) => labels[use]);
    return choices.columns(uses, [alike, (use) => suggested(use, preview, distinctNames)]);
  }

  return {
    label,
    form: "positions",
    companion,

    prepare() {
      for (const use of USES) {
        menuOf(use).parentElement?.toggleAttribute("hidden", !labels[use]);
        menuOf(use).labels[0].textContent = labels[use] ?? "";
      }
    },

    offer(preview, choices) {
      const columns = columnsOf(preview, choices);
      for (const use of USES) {
        const suggestions = use === "group" ? [] : preview.suggestions[use];
        const blank = use === "position" ? "Pick a column" : "None";
        fillColumnMenu(menuOf(use), preview, suggestions, blank, columns[use] ?? "");
      }
      const lack = columns.position ? "" : `Pick a column under “${labels.position}”.`;
      return { used: Object.values(columns), lack };
    },

    async read({ file, parameters, preview, choices }, signal) {
      const columns = columnsOf(preview, choices);
      const spare = spaceOf(scenario()).dimensions === 1 && choices.picked.secondPosition === undefined;
      const all = [...parameters, ...choices.settledParameters()];
      const { rows, loss } = await rowsOf(file, all, columns, spare && Boolean(columns.secondPosition), signal);
      const { positions, secondPositions, names, skipped, noticeDetails, used } = rows;
      const first = positions
        .slice(0, 3)
        .map((x, i) => `${names[i] ?? ""} ${placeText(placeAt(x, secondPositions[i]))}`.trim());
      const sample = first.join(" · ") + (positions.length > first.length ? " …" : "");
      return {
        summary: [count(positions.length, "position"), sample],
        show() {
          menuOf("secondPosition").value = used.secondPosition ?? "";
          return [loss && onLostColumn(columns.secondPosition ?? "", loss)];
        },
        notices: noticeDetails,
        skipped,
        size: positions.length,
        columns: [used.position, used.secondPosition].flatMap((column) => column || []),
        apply: (source) => apply(rows, source),
      };
    },
  };
}
