/** @import {Proxy, SpatialAnswer} from "../answer/types.js" */
import { onTheme } from "../../shell/figure/palette.js";
import { button, byId, fill, keepingFocus, keyed, make, table } from "../../ui/dom.js";
import { Pager } from "../../ui/pager.js";
import { term } from "../../ui/terms.js";
import { brief, decimal, fullName, listed, percent, placeText } from "../../ui/words.js";
import { proxyFill } from "../figure/emphasis.js";
import { textOfPlaces, togglePin, toggleProxy } from "../scenario/proxy-edits.js";
import { onSpatialAnswer } from "../scenario/scenario.js";
import { spaceOf } from "../space.js";

const pager = new Pager(byId("proxy-pages"), 8, render);

/** @type {SpatialAnswer | undefined} */
let shown;

/** On the line a position must be passed on exactly, so its decimal is only an aid. @param {Proxy} proxy */
function placeCell(proxy) {
  const rounded = proxy.flat && decimal(proxy.x).startsWith("≈");
  return rounded
    ? make("span", {}, proxy.x.exact, make("div", { className: "muted" }, decimal(proxy.x)))
    : placeText(proxy);
}

/** @type {(answer: SpatialAnswer, index: number) => Record<string, Node | string>} */
function cellsOf(answer, index) {
  const { proxies } = answer;
  const [proxy, number] = [proxies[index], `P${index + 1}`];
  const marker = make("span", { ariaHidden: "true" }, "▲\u00a0");
  marker.style.color = proxyFill(answer, proxy);
  const pinned = { className: "small", ariaLabel: `Pin ${number}`, ariaPressed: String(proxy.fixed) };
  const pin = button("Pin", () => togglePin(answer, proxy), pinned);
  const drop = button("Drop", () => toggleProxy(answer, proxy), { className: "small", ariaLabel: `Drop ${number}` });
  return {
    Proxy: make("span", {}, marker, `${number} ${listed(proxy.names.filter(Boolean), 3)}`),
    "Stands at": placeCell(proxy),
    "Votes for": listed(proxy.favourites.map(fullName), 4),
    ...spaceOf(answer).proxyCells(answer, index),
    ...(proxy.share ? { "Share of the vote": percent(proxy.share) } : {}),
    Change: make("span", { className: "whole" }, keyed(`pin-${index}`, pin), " ", keyed(`drop-${index}`, drop)),
  };
}

function render() {
  const answer = shown;
  if (answer) {
    const { proxies, computed, worstGap, allowed, notices } = answer;
    const rows = pager.page(proxies.length).map((index) => cellsOf(answer, index));
    const content = rows[0] ? table(Object.keys(rows[0]), rows.map(Object.values), "The proxies") : "There are none.";
    keepingFocus(byId("proxy-table"), () => byId("proxy-table").replaceChildren(content), byId("ownProxies"));
    const gaps = worstGap &&
      allowed && [
        "The worst ",
        term("gap"),
        ` is ${brief(worstGap)}, and the `,
        term("tolerance"),
        ` is ${brief(allowed.tolerance)}.`,
      ];
    fill(byId("facts"), [make("p", {}, ...(gaps ?? [])), ...notices.map(({ finding }) => make("p", {}, finding))]);
    byId("ownProxies").setAttribute("placeholder", textOfPlaces(computed.slice(0, 20)));
  }
}

export function startProxies() {
  onSpatialAnswer((answer) => {
    shown = answer;
    render();
  });
  onTheme(render);
}
