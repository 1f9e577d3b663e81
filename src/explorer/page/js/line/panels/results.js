/** @import {View} from "../types.js" */
import { button, byId, input, keepingFocus, keyed, make, tableRow } from "../../common/dom.js";
import { onTheme } from "../../common/drawing/palette.js";
import { plain } from "../../common/errors.js";
import { Pager } from "../../common/pager.js";
import { proxyTag } from "../../common/panels/proxies.js";
import { term } from "../../common/terms.js";
import { brief, decimal, editable, listed, nameAndPlace } from "../../common/words.js";
import { togglePin } from "../pins.js";

const pager = new Pager(byId("proxy-pages"), 8, render);

/** @type {View | undefined} */
let shown;

/**
 * @param {View} view
 * @param {number} index
 */
function rowOf({ proxies, bisectors }, index) {
  const { position, favorite, favorites, fixed, names = [] } = proxies[index];
  const who = make("span", {}, proxyTag(index), ` ${listed(names, 3)}`);
  const rounded = decimal(position).startsWith("≈");
  const place = rounded
    ? make("span", {}, position.exact, make("div", { className: "muted" }, decimal(position)))
    : decimal(position);
  const properties = { className: "small", ariaLabel: `Pin P${index + 1}`, ariaPressed: String(Boolean(fixed)) };
  return tableRow([
    who,
    place,
    listed((favorites ?? [favorite]).map(nameAndPlace), 4),
    index < bisectors.length ? brief(bisectors[index]) : "the end",
    keyed(
      `pin-${index}`,
      button("Pin", () => togglePin(proxies[index]), properties),
    ),
  ]);
}

function render() {
  const view = shown;
  if (!view) {
    return;
  }
  const { proxies, solution, verdict, allowed } = view;
  const worst = (verdict ?? solution)?.worstGap;
  const notices = verdict ? [] : (solution?.notices ?? []);
  keepingFocus(
    byId("results"),
    () => {
      byId("proxy-rows").replaceChildren(...pager.page(proxies.length).map((index) => rowOf(view, index)));
      const facts = worst &&
        allowed && [
          "The worst ",
          term("gap"),
          ` is ${brief(worst)}, and the `,
          term("tolerance"),
          ` is ${brief(allowed.tolerance)}. `,
        ];
      byId("facts").replaceChildren(...(facts ?? []), notices.map(plain).join(" "));
    },
    byId("export-csv"),
  );
  input("ownProxies").placeholder = (solution?.proxies ?? [])
    .slice(0, 20)
    .map((proxy) => editable(proxy.position))
    .join(" ");
}

/**
 * Lists the proxies with their exact positions.
 *
 * @param {View} view
 */
export function showResults(view) {
  shown = view;
  render();
}

onTheme(render);
