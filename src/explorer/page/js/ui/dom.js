/**
 * An element of the page, checked to be of the expected kind.
 *
 * @template {Element} T
 * @param {string} id
 * @param {new () => T} kind
 * @returns {T}
 */
export function typed(id, kind) {
  const found = document.getElementById(id);
  if (!(found instanceof kind)) {
    throw new Error(`The page has no ${kind.name} #${id}`);
  }
  return found;
}

/** @param {string} id */
export const byId = (id) => typed(id, HTMLElement);

/** @param {string} id */
export const input = (id) => typed(id, HTMLInputElement);

/**
 * @template T
 * @typedef {T | false | "" | 0 | undefined} Maybe an item that is left out of its list unless its condition holds
 */

/** @typedef {Maybe<Node | string>} Part a string is text, never markup */

/** @type {<T>(items: Maybe<T>[]) => T[]} */
export const present = (items) => items.flatMap((item) => (item ? [item] : []));

/**
 * Makes an element. By its `key`, {@link keepingFocus} finds its successor.
 *
 * @template {keyof HTMLElementTagNameMap} K
 * @param {K} tag
 * @param {Partial<HTMLElementTagNameMap[K]> & {key?: string}} properties
 * @param {(Part | Part[])[]} children
 * @returns {HTMLElementTagNameMap[K]}
 */
export function make(tag, { key, ...properties }, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  key && element.setAttribute("data-key", key);
  element.append(...present(children.flat()));
  return element;
}

/** @param {string} text */
export const strong = (text) => make("strong", {}, text);

/** @param {string} text */
export const muted = (text) => make("span", { className: "muted" }, text);

/** @param {(Part | Part[])[]} words */
export const para = (...words) => make("p", {}, ...words);

/** @type {(text: string, onclick: () => void, properties?: Partial<HTMLButtonElement> & {key?: string}) => HTMLElement} */
export const button = (text, onclick, properties) => make("button", { type: "button", onclick, ...properties }, text);

/** @type {(label: string, control: HTMLElement) => HTMLElement} */
export const labelled = (label, control) =>
  make("div", { className: "field" }, make("label", { htmlFor: control.id }, label), control);

/** @type {(cells: Part[], tag?: "td" | "th") => HTMLTableRowElement} */
export const tableRow = (cells, tag = "td") => make("tr", {}, ...cells.map((cell) => make(tag, {}, cell)));

/** @type {(heads: string[], rows: Part[][]) => HTMLElement} */
export const plainTable = (heads, rows) =>
  make("table", {}, make("thead", {}, tableRow(heads, "th")), make("tbody", {}, ...rows.map((row) => tableRow(row))));

/** The label names the table for those who scroll it by keyboard. @type {(heads: string[], rows: Part[][], label: string) => HTMLElement} */
export const table = (heads, rows, label) =>
  make("div", { className: "scroll", tabIndex: 0, role: "group", ariaLabel: label }, plainTable(heads, rows));

/** @type {(id: string, listener: () => void) => void} */
export const onClick = (id, listener) => byId(id).addEventListener("click", listener);

/** Takes the clicks on all elements of a kind, also on those that come later. @type {(selector: string, listener: (element: HTMLElement, event: MouseEvent) => void) => void} */
export const onClickOfAny = (selector, listener) =>
  document.addEventListener("click", (event) => {
    const element = event.target instanceof Element && event.target.closest(selector);
    element instanceof HTMLElement && listener(element, event);
  });

/**
 * Makes a change that may replace or hide the focused element. The focus then goes to the element with the same
 * `data-key`, or else to the fallback.
 *
 * @param {Element} holder
 * @param {() => void} change
 * @param {HTMLElement | SVGElement | null} [fallback]
 */
export function keepingFocus(holder, change, fallback) {
  const focused = holder.contains(document.activeElement) ? document.activeElement : null;
  change();
  if (focused && !(focused.isConnected && focused.getClientRects().length > 0)) {
    const key = focused.getAttribute("data-key");
    const successor = (key && holder.querySelector(`[data-key="${CSS.escape(key)}"]`)) || fallback;
    if (successor instanceof HTMLElement || successor instanceof SVGElement) {
      successor.focus({ preventScroll: true });
    }
  }
}

/** What each action does now. A button that {@link fill} has left in place must not do what it once did. @type {Map<string, () => void>} */
const actions = new Map();

/**
 * A button that keeps the focus when it is made anew.
 *
 * @type {(id: string, text: string, deed: () => void, properties?: Partial<HTMLButtonElement>) => HTMLElement}
 */
export function action(id, text, deed, properties) {
  actions.set(id, deed);
  return button(text, () => actions.get(id)?.(), { id, key: id, className: "small", ...properties });
}

/**
 * Replaces an element's content unless it is the same, so that screen readers do not repeat it.
 *
 * @param {HTMLElement} holder
 * @param {Part[]} content
 * @param {HTMLElement | SVGElement | null} [fallback] takes the focus if the focused element goes
 */
export function fill(holder, content, fallback) {
  const fresh = make("div", {}, ...content);
  fresh.innerHTML === holder.innerHTML || refill(holder, [...fresh.childNodes], fallback);
}

/** Replaces an element's content in any case, and keeps the focus. @type {typeof fill} */
export const refill = (holder, content, fallback) =>
  keepingFocus(holder, () => holder.replaceChildren(...present(content)), fallback);

/** @param {string} selector */
export const all = (selector) => [.../** @type {NodeListOf<HTMLElement>} */ (document.querySelectorAll(selector))];

/**
 * Greys a button out. Unlike `disabled`, this lets it keep the focus.
 *
 * @param {HTMLElement} element
 * @param {boolean} usable
 */
export const setUsable = (element, usable) => element.setAttribute("aria-disabled", String(!usable));

/**
 * Sets a field's value only where it differs, which leaves the caret alone.
 *
 * @param {{value: string}} field
 * @param {string} value
 */
export function setValue(field, value) {
  if (field.value !== value) {
    field.value = value;
  }
}

/**
 * Whether a key is free to take: it is no shortcut of the browser's, and nothing has taken it yet.
 *
 * @param {KeyboardEvent} event
 */
export const isPlain = (event) => !(event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey);

/**
 * Calls back whenever an element's width changes.
 *
 * @param {HTMLElement} element
 * @param {() => void} callback
 */
export function onResize(element, callback) {
  let width = element.clientWidth;
  new ResizeObserver(() => {
    if (element.clientWidth !== width) {
      width = element.clientWidth;
      requestAnimationFrame(callback);
    }
  }).observe(element);
}
