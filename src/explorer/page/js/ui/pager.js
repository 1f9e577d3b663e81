import { make, setUsable } from "./dom.js";

/** Shows a long list a page at a time. */
export class Pager {
  #first = 0;
  #size;
  #holder;
  #text = make("span", { className: "muted" });
  #back = make("button", { type: "button", ariaLabel: "Previous page" }, "‹");
  #forward = make("button", { type: "button", ariaLabel: "Next page" }, "›");

  /**
   * @param {HTMLElement} holder where the buttons go
   * @param {number} size
   * @param {() => void} onTurn
   */
  constructor(holder, size, onTurn) {
    this.#size = size;
    this.#holder = holder;
    holder.append(this.#text, this.#back, this.#forward);
    /** @param {number} pages */
    const turn = (pages) => () => {
      this.#first += pages * size;
      onTurn();
    };
    this.#back.addEventListener("click", turn(-1));
    this.#forward.addEventListener("click", turn(1));
  }

  /** @param {number} index */
  turnTo(index) {
    this.#first = index - (index % this.#size);
  }

  /**
   * Updates the buttons for a list of this length.
   *
   * @param {number} length
   * @returns {number[]} the indices on the current page
   */
  page(length) {
    this.turnTo(Math.max(0, Math.min(this.#first, length - 1)));
    const end = Math.min(length, this.#first + this.#size);
    this.#holder.hidden = length <= this.#size;
    this.#text.textContent = `${this.#first + 1}–${end} of ${length.toLocaleString("en")}`;
    setUsable(this.#back, this.#first > 0);
    setUsable(this.#forward, end < length);
    return Array.from({ length: end - this.#first }, (_, i) => this.#first + i);
  }
}
