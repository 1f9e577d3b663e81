/** @import {Quantity} from "../math/exact.js" */
/** @import {Proxy, SpatialAnswer} from "./answer/types.js" */
import { inert } from "../ui/output.js";
import { finiteDecimal } from "../ui/words.js";
import { assignmentsOf } from "./answer/parts.js";
import { namesOfRows, voterNames } from "./scenario/persons.js";
import { spaceOf } from "./space.js";

// The tables that the line and the map hand on as CSV.

/** @typedef {Record<string, (proxy: Proxy, index: number) => string | undefined>} Columns */

/** @type {(name: string, of: (proxy: Proxy, index: number) => Quantity | undefined) => Columns} */
export const inBothForms = (name, of) => ({
  [`${name}_exact`]: (proxy, index) => of(proxy, index)?.exact,
  [name]: (proxy, index) => {
    const quantity = of(proxy, index);
    return quantity && (finiteDecimal(quantity) ?? String(quantity.approx));
  },
});

/** @param {string[]} texts */
const cell = (texts) => inert(texts.filter(Boolean).join(" | "));

/** @type {Columns} */
export const FAVOURITE_NAMES = { favorite_names: ({ favourites }) => cell(favourites.flatMap(({ names }) => names)) };

/** @param {SpatialAnswer} answer */
export function proxyRows(answer) {
  const { active, proxies } = answer;
  /** @type {Columns} */
  const always = { proxy: (_, index) => String(index + 1), ...spaceOf(answer).proxyColumns(answer) };
  /** These appear only with the conditions that fill them. @type {Columns} */
  const further = {
    proxy_names: ({ names }) => (active.sites.text || active.fixedProxies) && cell(names),
    pinned: ({ fixed }) => (fixed ? "true" : ""),
    favorites_exact: ({ favourites }) => active.topK && cell(favourites.map(({ x }) => x.exact)),
    share_of_vote: ({ share }) => share && String(share.approx),
  };
  const columns = [...Object.entries(always), ...Object.entries(further).filter(([, of]) => proxies.some(of))];
  return [columns.map(([name]) => name), ...proxies.map((proxy, i) => columns.map(([, of]) => of(proxy, i) ?? ""))];
}

/** Whom each real voter follows. A voter who is torn on the map has several proxies. @param {SpatialAnswer} answer */
export function voterRows(answer) {
  const names = namesOfRows(voterNames(answer.active));
  const numbers = new Map(answer.proxies.map((proxy, index) => [proxy, String(index + 1)]));
  const rows = assignmentsOf(answer).map(({ delegates, letDown }, row) => [
    String(row + 1),
    inert(names[row] ?? ""),
    delegates.map((proxy) => numbers.get(proxy)).join(" | "),
    cell(delegates.flatMap((proxy) => proxy.names)),
    String(letDown),
  ]);
  return [["voter", "name", "proxy", "proxy_names", "let_down"], ...rows];
}
