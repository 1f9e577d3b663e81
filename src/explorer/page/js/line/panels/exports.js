/** @import {View} from "../types.js" */
import { copyAsCurl, downloadCsv, inert } from "../../common/output.js";
import { textOf } from "../../common/panels/answer.js";
import { bothForms, exportButtons } from "../../common/panels/exports.js";
import { publish } from "../../common/publish/publish.js";
import { headlineOf } from "../claims.js";
import { drawInPrint } from "../figure/figure.js";
import { scenario, store } from "../scenario.js";
import { pollOf } from "./election.js";

/** @param {View} view */
function rowsOf({ proxies, bisectors }) {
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

/** @param {View} shown */
function answersOf(shown) {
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
      title: textOf(headlineOf(view)),
      draw: drawInPrint,
      axisTitles: [
        { label: "Axis title", value: scenario().axisTitle, onInput: (axisTitle) => store.adjust({ axisTitle }) },
      ],
    }),
  "export-csv": (view) => downloadCsv("proxyline.csv", rowsOf(view)),
  "copy-curl": (view) => copyAsCurl(view.proved?.call ?? view.call),
};

export const { offerExports, answersToSave } = exportButtons(store, EXPORTS, answersOf);
