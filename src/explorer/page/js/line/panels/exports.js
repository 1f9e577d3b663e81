/** @import {Quantity} from "../../shared/types.js" */
/** @import {View} from "../types.js" */
import { byId, typed } from "../../shared/dom.js";
import { copyAsCurl, downloadCsv, inert } from "../../shared/output.js";
import { publish } from "../../shared/publish/publish.js";
import { finiteDecimal } from "../../shared/words.js";
import { sentenceOf } from "../claims.js";
import { drawInPrint } from "../figure/figure.js";
import { scenario, store } from "../scenario.js";
import { pollOf } from "./election.js";

/** @type {View | undefined} */
let shown;
/** Whether the scenario has changed since. */
let overtaken = false;

/** @param {View} view */
function rowsOf({ proxies, bisectors }) {
  /** @param {Quantity | undefined} quantity */
  const bothForms = (quantity) =>
    quantity ? [quantity.exact, finiteDecimal(quantity) ?? String(quantity.approx)] : ["", ""];
  const head = "proxy,position_exact,position,favorite_names,favorite_exact,favorite,voters_up_to_exact,voters_up_to";
  // These columns appear only with the conditions that fill them.
  const further = Object.entries(
    /** @type {Record<string, (proxy: View["proxies"][number]) => string | undefined>} */ ({
      proxy_names: ({ names }) => (names?.length ? inert(names.join(" | ")) : undefined),
      pinned: ({ fixed }) => (fixed ? "true" : undefined),
      favorites_exact: ({ favorites }) =>
        favorites && inert(favorites.map(({ position }) => position.exact).join(" | ")),
    }),
  ).filter(([, cell]) => proxies.some(cell));
  const rows = proxies.map((proxy, i) => [
    String(i + 1),
    ...bothForms(proxy.position),
    inert(proxy.favorite.names.join(" | ")),
    ...bothForms(proxy.favorite.position),
    ...bothForms(bisectors[i]),
    ...further.map(([, cell]) => cell(proxy) ?? ""),
  ]);
  return [[...head.split(","), ...further.map(([name]) => name)], ...rows];
}

/** The requests and answers behind the page, for a saved file. There are none while the scenario has no answer. */
export function answersToSave() {
  if (!shown || overtaken) {
    return {};
  }
  const { solution, verdict, unsatisfiable, proved } = shown;
  const { route, body } = proved?.call ?? shown.call;
  const poll = pollOf(shown);
  return {
    route: `/api/v1/${route}`,
    request: body,
    response: proved?.answer ?? verdict ?? solution ?? unsatisfiable,
    election: poll && { route: "/api/v1/elect", request: poll.call.body, response: poll.result },
  };
}

/** @type {Record<string, (view: View) => void>} */
const EXPORTS = {
  "export-line": (view) =>
    publish({
      name: "line",
      title: sentenceOf(view),
      draw: drawInPrint,
      axisTitle: { value: scenario().axisTitle, onInput: (axisTitle) => store.adjust({ axisTitle }) },
    }),
  "export-csv": (view) => downloadCsv("proxyline.csv", rowsOf(view)),
  "copy-curl": (view) => copyAsCurl(view.proved?.call ?? view.call),
};

/** @param {View | undefined} view nothing, while the answer on show is out of date */
export function offerExports(view) {
  shown = view;
  overtaken = false;
  for (const id of Object.keys(EXPORTS)) {
    typed(id, HTMLButtonElement).disabled = !view;
  }
}

store.onChange((_, cause) => {
  overtaken ||= cause !== "view";
});
for (const [id, action] of Object.entries(EXPORTS)) {
  byId(id).addEventListener("click", () => shown && action(shown));
}
