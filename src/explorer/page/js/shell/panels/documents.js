/** @import {Doc} from "../documents/store.js" */
import { action, byId, fill, make, onClick, para, typed } from "../../ui/dom.js";
import { closeLikeAMenu } from "../../ui/menus.js";
import { afterCaution } from "../../ui/output.js";
import { toldApart } from "../../ui/search.js";
import { count, listed } from "../../ui/words.js";
import { forgetAll, forgetShown } from "../documents/history.js";
import { adopt, deleteLeftovers, leftovers } from "../documents/leftovers.js";
import { onKept, unkept } from "../documents/storage.js";
import { isOwn, store } from "../documents/store.js";
import { LatestTask } from "../service/latest-task.js";
import { viewOf } from "../views.js";
import { save } from "./exports.js";

// The menu of the tab's documents, and what the page says where the browser holds too few or too many of them.

/** @param {Doc} doc */
const titleOf = ({ scenario }) => scenario.title.trim() || "Untitled";

/** @param {Doc} doc */
function warningOf(doc) {
  const loss = doc.standing === "saved" ? "it here" : "your work";
  return [
    para(`This browser has no room for “${titleOf(doc)}”, or may store nothing. A reload would lose ${loss}.`),
    action(`save-${doc.id}`, "Save it as a file", () => save(doc)),
  ];
}

function render() {
  const own = d3.sort(store.documents.values(), ({ madeAt }) => madeAt).filter(isOwn);
  const titles = toldApart(own.map(titleOf), "no.");
  const entries = own.map((doc, i) => {
    const entry = action(`document-${doc.id}`, titles[i], () => store.show(doc));
    const about = ` ${viewOf(doc.scenario).title}${doc.standing === "saved" ? "" : ", not saved"}`;
    entry.append(make("small", { className: "muted" }, about));
    return Object.assign(entry, { className: "", ariaCurrent: String(doc === store.shown) });
  });
  byId("documents-menu").hidden = own.length === 0;
  byId("forget-this").hidden = !isOwn(store.shown);
  fill(byId("document-list"), entries);
  const warnings = own.filter((doc) => unkept.has(doc)).flatMap(warningOf);
  fill(byId("unkept"), warnings, document.querySelector("main"));
}

/** @type {(docs: Doc[], going: string, forget: () => void) => void} */
function askToForget(docs, going, forget) {
  const titles = docs.filter(({ standing }) => standing === "unsaved").map((doc) => `“${titleOf(doc)}”`);
  const are = titles.length > 1 ? "are" : "is";
  const text = titles.length > 0 ? `${listed(titles)} ${are} not saved, and cannot be brought back.` : "";
  afterCaution({ title: "Before you forget it", text, going }, () => {
    forget();
    document.querySelector("main")?.focus();
  });
}

async function offerLeftovers() {
  const docs = await leftovers();
  const titles = listed(docs.map(titleOf), 12);
  /** @param {boolean} wanted */
  const choose = (wanted) => {
    if (wanted) {
      adopt(docs);
      store.show(store.documents.get(docs[0].id) ?? docs[0]);
    }
    deleteLeftovers();
    fill(byId("leftovers"), [], document.querySelector("main"));
  };
  if (docs.length > 0) {
    fill(byId("leftovers"), [
      para(`An earlier release left ${count(docs.length, "document")} in this browser: ${titles}.`),
      action("open-leftovers", "Move to this tab", () => choose(true)),
      action("forget-leftovers", "Forget", () => choose(false)),
    ]);
  }
}

export function startDocumentsMenu() {
  closeLikeAMenu(typed("documents-menu", HTMLDetailsElement));
  onClick("forget-this", () => askToForget([store.shown], "Forget this", forgetShown));
  onClick("forget-all", () => askToForget([...store.documents.values()], "Forget all", forgetAll));
  store.onChange((_, cause) => cause === "view" || render());
  onKept(render);
  new LatestTask("Loading").run(offerLeftovers);
}
