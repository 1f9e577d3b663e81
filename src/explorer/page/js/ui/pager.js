import { button, byId, muted, setUsable } from "./dom.js";

/** Shows a long list a page at a time. */
export class Pager {
  #first = 0;
  #size;
  #holder;
  #redraw = () => {};
  #text = muted("");
  #back = button("‹", () => this.#turn(-1), { ariaLabel: "Previous page" });
  #forward = button("›", () => this.#turn(1), { ariaLabel: "Next page" });

  /**
   * @param {string} id of the element where the buttons go
   * @param {number} size
   */
  constructor(id, size) {
    this.#size = size;
    this.#holder = byId(id);
    this.#holder.append(this.#text, this.#back, this.#forward);
  }

  /** @param {number} pages */
  #turn(pages) {
    this.#first += pages * this.#size;
    this.#redraw();
  }

  /** @param {number} index */
  turnTo(index) {
    this.#first = index - (index % this.#size);
  }

  /** Draws the current page of a list, and each that the user turns to. @type {<T>(items: T[], draw: (page: T[]) => void) => void} */
  show(items, draw) {
    const { length } = items;
    this.turnTo(Math.max(0, Math.min(this.#first, length - 1)));
    const end = Math.min(length, this.#first + this.#size);
    this.#redraw = () => this.show(items, draw);
    this.#holder.hidden = length <= this.#size;
    this.#text.textContent = `${this.#first + 1}–${end} of ${length.toLocaleString("en")}`;
    setUsable(this.#back, this.#first > 0);
    setUsable(this.#forward, end < length);
    draw(items.slice(this.#first, end));
  }
}
