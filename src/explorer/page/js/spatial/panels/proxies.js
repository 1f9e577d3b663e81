/** @import {Proxy, SpatialAnswer} from "../answer/types.js" */
import { triangleIn } from "../../shell/figure/marks.js";
import { action, byId, fill, make, para, refill, table } from "../../ui/dom.js";
import { Pager } from "../../ui/pager.js";
import { term } from "../../ui/terms.js";
import { brief, decimal, fullName, listed, percent, placeText } from "../../ui/words.js";
import { proxyFill } from "../figure/emphasis.js";
import { textOfPlaces, togglePin, toggleProxy } from "../scenario/proxy-edits.js";
import { onSpatialAnswer } from "../scenario/scenario.js";
import { spaceOf } from "../space.js";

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
  const marker = triangleIn(() => proxyFill(answer, proxy));
  const pin = action(`pin-${index}`, "Pin", () => togglePin(answer, proxy), { ariaLabel: `Pin ${number}` });
  const drop = action(`drop-${index}`, "Drop", () => toggleProxy(answer, proxy), { ariaLabel: `Drop ${number}` });
  pin.ariaPressed = String(proxy.fixed);
  return {
    Proxy: make("span", {}, marker, `${number} ${listed(proxy.names.filter(Boolean), 3)}`),
    "Stands at": placeCell(proxy),
    "Votes for": listed(proxy.favourites.map(fullName), 4),
    ...spaceOf(answer).proxyCells?.(answer, index),
    ...(proxy.share ? { "Share of the vote": percent(proxy.share) } : {}),
    Change: make("span", { className: "whole" }, pin, " ", drop),
  };
}

/** @param {SpatialAnswer} answer */
function gapsOf({ worstGap, allowed }) {
  const [worst, most] = [worstGap && brief(worstGap), allowed && brief(allowed.tolerance)];
  return worst && most && ["The worst ", term("gap"), ` is ${worst}, and the `, term("tolerance"), ` is ${most}.`];
}

export function startProxies() {
  const pager = new Pager("proxy-pages", 8);
  onSpatialAnswer((answer) => {
    pager.show([...answer.proxies.keys()], (page) => {
      const rows = page.map((index) => cellsOf(answer, index));
      const content = rows[0] ? table(Object.keys(rows[0]), rows.map(Object.values), "The proxies") : "There are none.";
      refill(byId("proxy-table"), [content], byId("ownProxies"));
    });
    fill(byId("facts"), [para(gapsOf(answer)), ...answer.notices.map(({ finding }) => para(finding))]);
    byId("ownProxies").setAttribute("placeholder", textOfPlaces(answer.computed.slice(0, 20)));
  });
}
