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
 * Makes an element. Strings among the children become text, never markup.
 *
 * @template {keyof HTMLElementTagNameMap} K
 * @param {K} tag
 * @param {Partial<HTMLElementTagNameMap[K]>} properties
 * @param {(Node | string)[]} children
 * @returns {HTMLElementTagNameMap[K]}
 */
export function make(tag, properties, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

/** @param {string} text */
export const strong = (text) => make("strong", {}, text);

/** @param {(Node | string)[]} cells */
export const tableRow = (cells) => make("tr", {}, ...cells.map((cell) => make("td", {}, cell)));

/**
 * @param {string[]} heads
 * @param {string[][]} rows
 */
export function table(heads, rows) {
  const head = make("thead", {}, make("tr", {}, ...heads.map((text) => make("th", {}, text))));
  return make("div", { className: "scroll" }, make("table", {}, head, make("tbody", {}, ...rows.map(tableRow))));
}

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
