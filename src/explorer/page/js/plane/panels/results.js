/** @import {View} from "../types.js" */
import { button, byId, keepingFocus, keyed, tableRow } from "../../common/dom.js";
import { onTheme } from "../../common/drawing/palette.js";
import { plain } from "../../common/errors.js";
import { Pager } from "../../common/pager.js";
import { proxyTag } from "../../common/panels/proxies.js";
import { listed } from "../../common/words.js";
import { toggleProxy } from "../choosing.js";
import { gapAndTolerance } from "../claims.js";
import { favouritesAt } from "../geometry.js";
import { nameOf, placeOf } from "../words.js";

const pager = new Pager(byId("proxy-pages"), 8, render);

/** @type {View | undefined} */
let shown;

/**
 * @param {View} view
 * @param {number} index
 */
function rowOf(view, index) {
  const proxy = view.proxies[index];
  const drop = button("Drop", () => toggleProxy(view, proxy), { className: "small", ariaLabel: `Drop P${index + 1}` });
  const favourites = listed(favouritesAt(view.field, proxy).map(nameOf), 4);
  return tableRow([proxyTag(index), placeOf(proxy), favourites, keyed(`drop-${index}`, drop)]);
}

function render() {
  const view = shown;
  if (view) {
    const { proxies, answer } = view;
    const facts = answer
      ? [...gapAndTolerance(answer), ...(answer.notices ?? []).map((text) => ` ${plain(text)}`)]
      : [];
    const fill = () => {
      byId("proxy-rows").replaceChildren(...pager.page(proxies.length).map((index) => rowOf(view, index)));
      byId("facts").replaceChildren(...facts);
    };
    keepingFocus(byId("results"), fill, byId("export-csv"));
  }
}

/** @param {View} view */
export function showResults(view) {
  shown = view;
  render();
}

onTheme(render);
