/** @import {FieldError} from "../types.js" */
import { button, byId, input, keepingFocus, make, setValue, tableRow } from "../dom.js";
import { joined, mark } from "../errors.js";
import { Pager } from "../pager.js";

const PAGE_SIZE = 8;

/**
 * @template {string} L the scenario's lists that hold an item for each candidate
 * @typedef {object} Sheet
 * @property {{list: L, label: string, pointer: (index: number) => string}[]} columns the names, then the coordinates
 * @property {() => Record<L, string[]> & {title: string}} scenario
 * @property {(change: Partial<Record<L, string[]>>, gesture?: string) => void} edit
 * @property {(...coordinates: string[]) => void} add
 * @property {{text: string, isOn: (index: number) => boolean, flip: (index: number) => void}} [toggle] a button in each row
 */

/**
 * The candidates as a table to edit and search, a page at a time.
 *
 * @template {string} L
 */
export class CandidateList {
  #sheet;
  #rows;
  #pager = new Pager(byId("candidate-pages"), PAGE_SIZE, () => this.#render());
  #search = input("candidate-search");
  /** @type {Map<string, string>} */
  #errors = new Map();
  /** The candidates that matched the search when it was typed. @type {number[] | undefined} */
  #found;
  #title = "";

  /** @param {Sheet<L>} sheet */
  constructor(sheet) {
    this.#sheet = sheet;
    // The rows are made once and refilled, so that typing in one never loses the focus.
    this.#rows = Array.from({ length: PAGE_SIZE }, (_, slot) => this.#makeRow(slot));
    this.#search.addEventListener("input", () => this.#find());
    byId("add-candidate").addEventListener("click", () => this.#add());
  }

  get #lists() {
    return this.#sheet.columns.map(({ list }) => this.#sheet.scenario()[list]);
  }

  /** @param {number} slot */
  #makeRow(slot) {
    const { columns, scenario, edit, toggle } = this.#sheet;
    /** @type {(lists: [L, string[]][], gesture?: string) => void} */
    const set = (lists, gesture) => edit(/** @type {Record<L, string[]>} */ (Object.fromEntries(lists)), gesture);
    const cells = columns.map(({ list }) => {
      const field = make("input", { id: `${list}-${slot}`, autocomplete: "off", spellcheck: false });
      field.addEventListener("input", () =>
        set([[list, scenario()[list].with(row.index, field.value)]], `${list}-${row.index}`),
      );
      return { field, message: make("span", { className: "error" }) };
    });
    const remove = button("×", () => {
      this.#found = this.#found?.filter((i) => i !== row.index).map((i) => (i > row.index ? i - 1 : i));
      const without = () => set(columns.map(({ list }) => [list, scenario()[list].toSpliced(row.index, 1)]));
      keepingFocus(element, without, byId("add-candidate"));
    });
    const flip = toggle && button(toggle.text, () => toggle.flip(row.index), { className: "whole" });
    const fields = cells.map(({ field, message }) => make("div", {}, field, message));
    const element = tableRow([...fields, ...(flip ? [flip] : []), remove]);
    const row = { index: 0, cells, flip, remove, element };
    byId("candidate-rows").append(element);
    return row;
  }

  #render() {
    const { columns, toggle } = this.#sheet;
    const lists = this.#lists;
    const page = this.#pager.page((this.#found ?? lists[0]).length).map((i) => this.#found?.[i] ?? i);
    this.#rows.forEach((row, slot) => {
      row.element.hidden = slot >= page.length;
      if (slot < page.length) {
        const index = page[slot];
        const name = lists[0][index] || `candidate ${index + 1}`;
        row.index = index;
        row.remove.ariaLabel = `Remove ${name}`;
        row.flip?.setAttribute("aria-label", `${toggle?.text} on ${name}`);
        row.flip?.setAttribute("aria-pressed", String(toggle?.isOn(index)));
        row.cells.forEach(({ field, message }, i) => {
          field.ariaLabel = `${columns[i].label} of candidate ${index + 1}`;
          setValue(field, lists[i][index]);
          mark(field, message, this.#errors.get(columns[i].pointer(index)) ?? "");
        });
      }
    });
  }

  /** @param {number} index the candidate to bring into sight, among all */
  #turnTo(index) {
    this.#search.value = "";
    this.#found = undefined;
    this.#pager.turnTo(index);
  }

  #find() {
    const lists = this.#lists;
    const wanted = this.#search.value.trim().toLowerCase();
    const matches = (/** @type {number} */ i) => lists.some((list) => list[i].toLowerCase().includes(wanted));
    this.#found = wanted ? [...lists[0].keys()].filter(matches) : undefined;
    this.#pager.turnTo(0);
    this.#render();
  }

  /** A new candidate starts at the last one's place, which is always valid, with that place selected for typing over. */
  #add() {
    const [names, ...coordinates] = this.#lists;
    this.#turnTo(names.length);
    this.#sheet.add(...coordinates.map((list) => list.at(-1) ?? "0"));
    const { field } = this.#rows[names.length % PAGE_SIZE].cells[1];
    field.focus();
    field.select();
  }

  show() {
    const { title } = this.#sheet.scenario();
    const { length } = this.#lists[0];
    if (title !== this.#title || this.#found?.some((index) => index >= length)) {
      this.#title = title;
      this.#turnTo(0);
    }
    this.#render();
  }

  /**
   * Shows errors beside the candidates that they concern, and turns to the first of them.
   *
   * @param {FieldError[]} all
   * @returns {FieldError[]} the errors that concern no single candidate
   */
  showErrors(all) {
    const own = all.filter((error) => error.pointer.startsWith("/candidate"));
    const indices = own.flatMap((error) => /\d+/.exec(error.pointer) ?? []).map(Number);
    this.#errors = new Map(own.map((error) => [error.pointer, error.detail]));
    byId("candidates-error").textContent = indices.length === 0 ? joined(own) : "";
    if (indices.length > 0 && !this.#rows.some((row) => !row.element.hidden && indices.includes(row.index))) {
      this.#turnTo(indices[0]);
    }
    this.#render();
    return all.filter((error) => indices.length === 0 || !own.includes(error));
  }
}

/** @type {{list: "names", label: string, pointer: (index: number) => string}} */
export const NAMES = { list: "names", label: "Name", pointer: (index) => `/candidateNames/${index}` };

/**
 * Edited candidates are no longer what their source published, and the page says so.
 *
 * @param {{title: string}} scenario
 */
export const edited = ({ title }) => ({ note: title ? "Edited." : "", source: "" });
