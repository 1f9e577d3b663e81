import { mark } from "../../shell/service/field-errors.js";
import { button, make } from "../../ui/dom.js";
import { count, listed } from "../../ui/words.js";
import { namesOf, rowsNamed } from "../members.js";
import { scenario } from "../scenario.js";

const MOST_OFFERED = 20;

/**
 * A field that takes one member by name, and offers the names that match what has been typed.
 *
 * @param {string} id
 * @param {string} label
 * @param {string} verb on its button
 * @param {(row: string) => string | undefined} onPick returns why that member will not do, if so
 */
export function memberPicker(id, label, verb, onPick) {
  const field = make("input", { id, placeholder: "Type a name", autocomplete: "off", spellcheck: false });
  const offers = make("datalist", { id: `${id}-offers` });
  const message = make("span", { className: "error", role: "alert" });
  const nameAt = (/** @type {number} */ row) => namesOf(scenario().members)[row];
  function pick() {
    const rows = rowsNamed(scenario().members, field.value);
    const several = `${count(rows.length, "member")} match: ${listed(rows.map(nameAt), 4)}. Type more of the name.`;
    const none = field.value.trim() ? "No member has that name." : "Type a member’s name first.";
    const complaint = rows.length === 1 ? onPick(String(rows[0])) : rows.length === 0 ? none : several;
    field.value = complaint ? field.value : "";
    mark(field, message, complaint ?? "");
  }
  field.setAttribute("list", offers.id);
  field.addEventListener("input", () => {
    const rows = rowsNamed(scenario().members, field.value).slice(0, MOST_OFFERED);
    offers.replaceChildren(...rows.map((row) => new Option(nameAt(row))));
    mark(field, message, "");
  });
  field.addEventListener("keydown", ({ key }) => key === "Enter" && pick());
  const go = button(verb, pick, { id: `${id}-go`, ariaLabel: `${verb}: ${label}` });
  const picker = make("span", { className: "picker" }, field, go);
  return make("div", { className: "field" }, make("label", { htmlFor: id }, label), picker, offers, message);
}
