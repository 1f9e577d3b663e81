import JSZip from "jszip";
import { AGREEMENT, seeded } from "./tables.js";

// A made-up association of 60 people, as Google Forms and Microsoft Forms would export its answers.

const FIRST = ["Zoë", "José", "Søren", "Amélie", "Björn", "Inès", "Łukasz", "Noémi", "Tomás", "Oğuz"];
const LAST = ["Müller", "García", "Østby", "Dvořák", "Weiß", "O’Neill"];
const REGIONS = ["North", "South", "East"];
const STATEMENTS = [
  "The yearly fee should rise",
  "We should build a clubhouse",
  "Meetings should be online",
  "We should take sponsors",
  "Juniors should train for free",
  "The bar should open daily",
];
export const BOXES = "What should we spend more on?";
export const RANKING = "Rank these goals";
const SPENDING = ["Boats", "Coaching", "Events", "Showers"];
const GOALS = ["Growth", "Racing", "Thrift"];
const PLACES = ["1st", "2nd", "3rd"];

const random = seeded(60);
const camps = [0, 1, 2].map(() => Array.from({ length: 13 }, random));

function responseOf(person) {
  const leanings = camps[person % 3].map((centre) => Math.max(0, Math.min(0.999, centre + 0.6 * (random() - 0.5))));
  const ticked = SPENDING.filter((_, box) => leanings[6 + box] > 0.5);
  const liking = (goal) => leanings[10 + GOALS.indexOf(goal)];
  return {
    // The last person is a namesake of the first.
    name: `${FIRST[(person % 59) % 10]} ${LAST[Math.floor((person % 59) / 10)]}`,
    address: `member${person + 1}@example.org`,
    region: REGIONS[Math.floor(3 * random())],
    agreement: leanings.slice(0, 6).map((leaning) => AGREEMENT[Math.floor(5 * leaning)]),
    ticked: ticked.length > 0 ? ticked : [SPENDING[person % 4]],
    ranking: GOALS.toSorted((a, b) => liking(b) - liking(a)),
    serves: random() < 0.4 ? "Yes" : "No",
    comment: person % 4 === 0 ? `Between ourselves, locker ${person + 1} has been broken since May` : "",
  };
}

/** Three people answer a second time, at the end. */
export const RESPONSES = [...Array(60).keys(), 4, 17, 33].map(responseOf);

/** Each person's last response, in the order of the file. */
export const COUNTED = RESPONSES.filter((one) => one === RESPONSES.findLast(({ address }) => address === one.address));

const twoDigits = (number) => String(number).padStart(2, "0");
const quoted = (cell) => `"${cell.replaceAll('"', '""')}"`;

/** A ranking is a grid there, with a column for each option. */
export function googleForm() {
  const head = ["Timestamp", "Email Address", "Your name", "Region", ...STATEMENTS, BOXES]
    .concat(GOALS.map((goal) => `${RANKING} [${goal}]`))
    .concat("Would you serve?", "Any comments?");
  const rows = RESPONSES.map((one, row) => [
    `2026/03/02 ${9 + Math.floor(row / 30)}:${twoDigits(2 * (row % 30))}:05 AM GMT+1`,
    ...[one.address, one.name, one.region, ...one.agreement, one.ticked.join(";")],
    ...GOALS.map((goal) => PLACES[one.ranking.indexOf(goal)]),
    ...[one.serves, one.comment],
  ]);
  return [head, ...rows].map((cells) => cells.map(quoted).join(",")).join("\n");
}

const SPREADSHEET = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
const RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
const PACKAGE = "http://schemas.openxmlformats.org/package/2006";

/** A workbook of one sheet. A cell is a text, a whole number, or a fraction for a date with its time. */
function workbook(rows) {
  const cellOf = (cell, place) =>
    typeof cell === "number"
      ? `<c r="${place}" s="${Number(!Number.isInteger(cell))}"><v>${cell}</v></c>`
      : cell && `<c r="${place}" t="inlineStr"><is><t>${cell}</t></is></c>`;
  const lines = rows.map(
    (cells, row) =>
      `<row r="${row + 1}">${cells.map((cell, i) => cellOf(cell, String.fromCharCode(65 + i) + (row + 1))).join("")}</row>`,
  );
  const relations = (targets) =>
    `<Relationships xmlns="${PACKAGE}/relationships">${Object.entries(targets)
      .map(([type, target]) => `<Relationship Id="${type}" Type="${RELATIONS}/${type}" Target="${target}"/>`)
      .join("")}</Relationships>`;
  return new JSZip()
    .file("[Content_Types].xml", `<Types xmlns="${PACKAGE}/content-types"/>`)
    .file("_rels/.rels", relations({ officeDocument: "xl/workbook.xml" }))
    .file("xl/_rels/workbook.xml.rels", relations({ worksheet: "worksheets/sheet1.xml", styles: "styles.xml" }))
    .file(
      "xl/workbook.xml",
      `<workbook xmlns="${SPREADSHEET}" xmlns:r="${RELATIONS}"><sheets><sheet name="Sheet1" sheetId="1" r:id="worksheet"/></sheets></workbook>`,
    )
    .file(
      "xl/styles.xml",
      `<styleSheet xmlns="${SPREADSHEET}"><cellXfs><xf numFmtId="0"/><xf numFmtId="22"/></cellXfs></styleSheet>`,
    )
    .file(
      "xl/worksheets/sheet1.xml",
      `<worksheet xmlns="${SPREADSHEET}"><sheetData>${lines.join("")}</sheetData></worksheet>`,
    )
    .generateAsync({ type: "nodebuffer", compression: "DEFLATE" });
}

/** Boxes and rankings are lists there, with a semicolon after each option. */
export function microsoftForm() {
  const head = ["ID", "Start time", "Completion time", "Email", "Name", "Last modified time", "Region", ...STATEMENTS];
  const listOf = (options) => options.map((option) => `${option};`).join("");
  const rows = RESPONSES.map((one, row) => [
    ...[row + 1, 46_083.3751 + row / 100, 46_083.3791 + row / 100, one.address, one.name, "", one.region],
    ...[...one.agreement, listOf(one.ticked), listOf(one.ranking), one.serves, one.comment],
  ]);
  return workbook([[...head, BOXES, RANKING, "Would you serve?", "Any comments?"], ...rows]);
}
