/** @import {FieldError} from "../../shell/service/field-errors.js" */
/** @import {Candidates, Voters} from "../scenario/format.js" */
import { mark } from "../../shell/service/field-errors.js";
import { button, byId, fill, keepingFocus, make, setValue, tableRow } from "../../ui/dom.js";
import { Pager } from "../../ui/pager.js";
import { rowsFound } from "../answer/found.js";
import { padded } from "../scenario/lists.js";
import { namesOfRows } from "../scenario/persons.js";
import { onScenario, scenario } from "../scenario/scenario.js";
import { spaceOf } from "../space.js";

const PAGE_SIZE = 8;

/**
 * @typedef {object} People what a table needs to know of its people
 * @property {"candidate" | "voter"} noun
 * @property {string} prefix of its fields' ids
 * @property {string[]} lists its columns
 * @property {() => Candidates | Voters} people
 * @property {(change: object, gesture: string) => void} edit
 * @property {(row: number) => void} remove
 * @property {(row: number, name: string) => HTMLElement} [extra] a further button for a row
 */

/** People as rows to edit, a page at a time. The search beside the figure narrows them too. */
export class PeopleTable {
  #of;
  #pager;
  #rows;
  /** @type {Map<string, string>} */
  #errors = new Map();
  /** The rows that matched the search when it was typed, so that renaming one does not hide it. */
  #found = { search: "", length: 0, rows: /** @type {number[] | undefined} */ (undefined) };

  /** @param {People} of */
  constructor(of) {
    this.#of = of;
    this.#pager = new Pager(`${of.noun}-pages`, PAGE_SIZE);
    // The rows are made once and refilled, so that typing in one never loses the focus.
    this.#rows = d3.range(PAGE_SIZE).map((slot) => this.#rowAt(slot));
  }

  /** @param {number} slot */
  #rowAt(slot) {
    const { noun, prefix, lists, people, edit, remove } = this.#of;
    const cells = lists.map((list) => {
      const field = make("input", { id: `${prefix}${list}-${slot}`, autocomplete: "off", spellcheck: false });
      field.placeholder = list === "weights" ? "1" : "";
      field.addEventListener("input", () => {
        const items = padded(Reflect.get(people(), list), people().positions.length);
        edit({ [list]: items.with(row.index, field.value) }, `${field.id} ${row.index}`);
      });
      return { list, field, message: make("span", { className: "error" }) };
    });
    const drop = button("×", () => keepingFocus(element, () => remove(row.index), byId(`add-${noun}`)));
    const extra = make("span", {});
    const element = tableRow([...cells.map(({ field, message }) => make("div", {}, field, message)), extra, drop]);
    const row = { index: 0, cells, extra, drop, element };
    return row;
  }

  start() {
    byId(`${this.#of.noun}-rows`).append(...this.#rows.map(({ element }) => element));
    onScenario(({ search }, cause) => {
      (search !== this.#found.search || cause === "open" || cause === "restore") && this.#pager.turnTo(0);
      const isNarrowed = this.#narrow(cause !== "edit" && cause !== "view");
      (isNarrowed || cause !== "view") && this.render();
    });
  }

  /** Looks the search up again, if it or the number of people has changed, and says whether it has. */
  #narrow(inAnyCase = false) {
    const [{ search }, { length }] = [scenario(), this.#of.people().positions];
    const stale = inAnyCase || search !== this.#found.search || length !== this.#found.length;
    if (stale) {
      const rows = rowsFound(this.#of.people(), search);
      // A search for other people leaves these alone.
      this.#found = { search, length, rows: rows?.length ? rows : undefined };
    }
    return stale;
  }

  render() {
    // Errors may be shown before this table is told of other people.
    this.#narrow();
    this.#pager.show(this.#found.rows ?? [...this.#of.people().positions.keys()], (page) => this.#fill(page));
  }

  /** @param {number[]} page */
  #fill(page) {
    const { noun, people, extra } = this.#of;
    const { names, positions } = people();
    const plane = spaceOf(scenario()).dimensions > 1;
    byId(`${noun}-rows`).parentElement?.toggleAttribute("hidden", positions.length === 0);
    this.#rows.forEach((row, slot) => {
      const index = page[slot];
      const name = namesOfRows(names)[index] || `${noun} ${index + 1}`;
      /** @type {Record<string, string[]>} */
      const columns = {
        names: ["Name", `/${noun}Names/${index}`],
        positions: plane ? ["x", `/${noun}s/${index}/x`] : ["Position", `/${noun}s/${index}`],
        secondPositions: ["y", `/${noun}s/${index}/y`],
        weights: ["Weight", `/${noun}Weights/${index}`],
      };
      row.index = index;
      row.element.hidden = index === undefined;
      row.element.cells[2].hidden = !plane;
      row.drop.ariaLabel = `Remove ${noun === "voter" && names[index] ? "the voter " : ""}${name}`;
      fill(row.extra, extra && index !== undefined ? [extra(index, name)] : []);
      for (const { list, field, message } of row.cells) {
        const [label, pointer] = columns[list];
        field.ariaLabel = `${label} of ${noun} ${index + 1}`;
        setValue(field, Reflect.get(people(), list)[index] ?? "");
        mark(field, message, this.#errors.get(pointer) ?? "");
      }
    });
  }

  /** Brings a row into sight, among all, and returns its fields. @param {number} index */
  turnTo(index) {
    this.#found.rows = undefined;
    this.#pager.turnTo(index);
    this.render();
    return this.#rows[index % PAGE_SIZE].cells.map(({ field }) => field);
  }

  /**
   * Shows errors beside the rows that they concern, and turns to the first of them.
   *
   * @param {FieldError[]} every
   * @returns {FieldError[]} those that concern no row here
   */
  showErrors(every) {
    const own = every.filter(({ pointer }) => new RegExp(`^/${this.#of.noun}(s|Names|Weights)/\\d`).test(pointer));
    const indices = own.map(({ pointer }) => Number(pointer.split("/")[2]));
    this.#errors = new Map(own.map(({ pointer, text }) => [pointer, text]));
    indices.length > 0 && !this.#rows.some(({ index }) => indices.includes(index))
      ? this.turnTo(indices[0])
      : this.render();
    return every.filter((error) => !own.includes(error));
  }
}
