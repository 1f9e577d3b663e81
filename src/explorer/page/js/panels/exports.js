/** @import {Answer, Proxy} from "../answer/types.js" */
/** @import {Quantity} from "../math/exact.js" */
import { freshAnswer, onAnswer, onWithdrawal } from "../answer/current.js";
import { groupsOf } from "../figure/emphasis.js";
import { printFigure } from "../figure/figure.js";
import { publish } from "../publish/publish.js";
import { savedFile } from "../scenario/file.js";
import { linkTo } from "../scenario/link.js";
import { scenario, store } from "../scenario/scenario.js";
import { captionOf } from "../text/claims.js";
import { finiteDecimal } from "../text/words.js";
import { byId, typed } from "../ui/dom.js";
import { copy, copyAsCurl, downloadCsv, downloadJson, inert } from "../ui/output.js";
import { toast } from "../ui/status.js";

/** Browsers open no longer address. */
const LONGEST_LINK = 2_000_000;

/** @typedef {Record<string, (proxy: Proxy, index: number) => string | undefined>} Columns */

/** @type {(name: string, of: (proxy: Proxy, index: number) => Quantity | undefined) => Columns} */
const inBothForms = (name, of) => ({
  [`${name}_exact`]: (proxy, index) => of(proxy, index)?.exact,
  [name]: (proxy, index) => {
    const quantity = of(proxy, index);
    return quantity && (finiteDecimal(quantity) ?? String(quantity.approx));
  },
});

/** @param {string[]} texts */
const cell = (texts) => inert(texts.filter(Boolean).join(" | "));

/** @param {Answer} answer */
function rowsOf({ active, proxies, bisectors = [] }) {
  const plane = active.view === "plane";
  /** @type {Columns} */
  const always = {
    proxy: (_, index) => String(index + 1),
    ...inBothForms(plane ? "x" : "position", ({ x }) => x),
    ...(plane ? inBothForms("y", ({ y }) => y) : {}),
    favorite_names: ({ favourites }) => cell(favourites.flatMap(({ names }) => names)),
    ...(plane ? {} : inBothForms("favorite", ({ favourites }) => favourites[0].x)),
    ...(plane ? {} : inBothForms("voters_up_to", (_, index) => bisectors[index])),
  };
  /** These appear only with the conditions that fill them. @type {Columns} */
  const further = {
    proxy_names: ({ names }) => (active.sites || active.fixedProxies) && cell(names),
    pinned: ({ fixed }) => (fixed ? "true" : ""),
    favorites_exact: ({ favourites }) => active.topK && cell(favourites.map(({ x }) => x.exact)),
    share_of_vote: ({ share }) => share && String(share.approx),
  };
  const columns = [...Object.entries(always), ...Object.entries(further).filter(([, of]) => proxies.some(of))];
  return [columns.map(([name]) => name), ...proxies.map((proxy, i) => columns.map(([, of]) => of(proxy, i) ?? ""))];
}

/** The requests and answers behind what is shown, for a saved file. @param {Answer} answer */
function recordOf(answer) {
  const { election } = answer;
  const { call, response } = answer.proved ?? answer;
  const held = election && { route: "/api/v1/elect", request: election.call.body, response: election.response };
  return { route: `/api/v1/${call.route}`, request: call.body, response, election: held };
}

/** @param {Answer} answer */
function exportFigure(answer) {
  const plane = answer.active.view === "plane";
  const titles = plane ? { axisTitle: "Title of x", secondAxisTitle: "Title of y" } : { axisTitle: "Axis title" };
  const groups = groupsOf(answer).length > 0 ? { groupNames: `Names for ${groupsOf(answer).join(", ")}` } : {};
  publish({
    name: plane ? "map" : "line",
    title: captionOf(answer),
    draw: (parent, ...room) => printFigure(parent, answer, ...room),
    axisTitles: Object.entries({ ...titles, ...groups }).map(([field, label]) => ({
      label,
      value: Reflect.get(scenario(), field),
      onInput: (value) => store.adjust({ [field]: value }),
    })),
  });
}

/** @type {Record<string, (answer: Answer) => void>} */
const OF_THE_ANSWER = {
  "export-figure": exportFigure,
  "export-csv": (answer) => downloadCsv("proxyline.csv", rowsOf(answer)),
  "copy-curl": (answer) => copyAsCurl(answer.proved?.call ?? answer.call),
};

for (const [id, send] of Object.entries(OF_THE_ANSWER)) {
  const button = typed(id, HTMLButtonElement);
  button.addEventListener("click", () => {
    const answer = freshAnswer();
    answer && send(answer);
  });
  onAnswer(() => button.removeAttribute("disabled"));
  onWithdrawal(() => button.setAttribute("disabled", ""));
}
byId("save").addEventListener("click", () => {
  const answer = freshAnswer();
  downloadJson("proxyline.json", savedFile(scenario(), answer ? recordOf(answer) : {}));
});
byId("share").addEventListener("click", async () => {
  const link = await linkTo(scenario());
  if (link.length > LONGEST_LINK) {
    toast("This scenario is too large for a link. Save it as a file instead.");
    return;
  }
  history.replaceState(history.state, "", link);
  await copy(link, "The link is on the clipboard, and in the address bar.");
});

const menu = typed("share-menu", HTMLDetailsElement);
function closeMenu() {
  menu.contains(document.activeElement) && byId("share-button").focus();
  menu.open = false;
}
// Closing comes first, so that a dialog gives the focus back to the menu's button.
document.addEventListener("click", ({ target }) => target !== byId("share-button") && closeMenu(), true);
document.addEventListener("keydown", ({ key }) => key === "Escape" && closeMenu());
