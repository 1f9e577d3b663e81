import { button, byId, make } from "../ui/dom.js";

/** The dialog's fields that can settle a notice, by the service's names for them. @type {Record<string, string | undefined>} */
const LABELS = {
  headerRow: "Header row",
  firstRow: "First row of data",
  encoding: "Encoding",
  separator: "Separator",
  decimalMark: "Decimal mark",
  missing: "Means no answer",
};

/**
 * What the service has found, with a button that makes the setting which it recommends, or that leads to the setting.
 *
 * @param {Omit<Api.NoticeDetail, "code"> & {code?: string}} notice
 */
export function advice({ code, finding, parameter = "", value }) {
  const follow = () => {
    const field = /** @type {HTMLInputElement} */ (byId(parameter));
    field.closest("details")?.setAttribute("open", "");
    field.focus();
    if (value !== undefined) {
      field.value = parameter === "missing" && field.value ? `${field.value}; ${value}` : value;
      field.dispatchEvent(new Event("change", { bubbles: true }));
    }
  };
  // Suspected codes have buttons of their own.
  const label = code !== "suspected-codes" && LABELS[parameter];
  const text = value === undefined ? `${label}…` : `${label}: ${value}`;
  return make("p", {}, `${finding} `, label ? button(text, follow, { className: "small" }) : "");
}
