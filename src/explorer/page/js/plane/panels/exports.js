/** @import {View} from "../types.js" */
import { copyAsCurl, downloadCsv, inert } from "../../common/output.js";
import { textOf } from "../../common/panels/answer.js";
import { bothForms, exportButtons } from "../../common/panels/exports.js";
import { publish } from "../../common/publish/publish.js";
import { headlineOf } from "../claims.js";
import { favouritesAt } from "../geometry.js";
import { printMap } from "../map/map.js";
import { scenario, store } from "../scenario.js";

/** @param {View} view */
const rowsOf = ({ proxies, field }) => [
  ["proxy", "x_exact", "x", "y_exact", "y", "favorite_names"],
  ...proxies.map((proxy, i) => {
    const names = favouritesAt(field, proxy).flatMap((favourite) => favourite.names.filter(Boolean));
    return [String(i + 1), ...bothForms(proxy.x), ...bothForms(proxy.y), inert(names.join(" | "))];
  }),
];

/** @type {(field: "axisTitle" | "secondAxisTitle", label: string) => {label: string, value: string, onInput: (value: string) => void}} */
const titleField = (field, label) => ({
  label,
  value: scenario()[field],
  onInput: (value) => store.adjust({ [field]: value }),
});

/** @type {Record<string, (view: View) => void>} */
const EXPORTS = {
  "export-map": (view) =>
    publish({
      name: "map",
      title: textOf(headlineOf(view)),
      draw: (parent, width, tallest) => printMap(parent, view, scenario(), width, tallest),
      axisTitles: [titleField("axisTitle", "Title of x"), titleField("secondAxisTitle", "Title of y")],
    }),
  "export-csv": (view) => downloadCsv("proxyline.csv", rowsOf(view)),
  "copy-curl": (view) => copyAsCurl(view.call),
};

/** @param {View} view */
const answersOf = ({ call, answer, refused }) => ({
  route: `/api/v1/${call.route}`,
  request: call.body,
  response: answer ?? refused,
});

export const { offerExports, answersToSave } = exportButtons(store, EXPORTS, answersOf);
