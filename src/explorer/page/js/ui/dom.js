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

/**
 * @param {string} text
 * @param {() => void} onClick
 * @param {Partial<HTMLButtonElement>} [properties]
 */
export function button(text, onClick, properties = {}) {
  const element = make("button", { type: "button", ...properties }, text);
  element.addEventListener("click", onClick);
  return element;
}

/** @param {(Node | string)[]} cells */
export const tableRow = (cells) => make("tr", {}, ...cells.map((cell) => make("td", {}, cell)));

/**
 * @param {string[]} heads
 * @param {(Node | string)[][]} rows
 * @param {string} label names the table for those who scroll it by keyboard
 */
export function table(heads, rows, label) {
  const head = make("thead", {}, make("tr", {}, ...heads.map((text) => make("th", {}, text))));
  const whole = make("table", {}, head, make("tbody", {}, ...rows.map(tableRow)));
  return make("div", { className: "scroll", tabIndex: 0, role: "group", ariaLabel: label }, whole);
}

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

/**
 * @template {HTMLElement} T
 * @param {string} key by which {@link keepingFocus} finds the element's successor
 * @param {T} element
 */
export function keyed(key, element) {
  element.dataset.key = key;
  return element;
}

/** What each action does now. A button that {@link fill} has left in place must not do what it once did. @type {Map<string, () => void>} */
const actions = new Map();

/**
 * A button that keeps the focus when it is made anew.
 *
 * @type {(id: string, text: string, onClick: () => void) => HTMLElement}
 */
export function action(id, text, onClick) {
  actions.set(id, onClick);
  return keyed(
    id,
    button(text, () => actions.get(id)?.(), { id, className: "small" }),
  );
}

/**
 * Replaces an element's content unless it is the same, so that screen readers do not repeat it.
 *
 * @param {HTMLElement} holder
 * @param {(Node | string)[]} content
 * @param {HTMLElement | SVGElement | null} [fallback] takes the focus if the focused element goes
 */
export function fill(holder, content, fallback) {
  const fresh = make("div", {}, ...content);
  fresh.innerHTML === holder.innerHTML || refill(holder, [...fresh.childNodes], fallback);
}

/** Replaces an element's content in any case, and keeps the focus. @type {typeof fill} */
export const refill = (holder, content, fallback) =>
  keepingFocus(holder, () => holder.replaceChildren(...content), fallback);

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
