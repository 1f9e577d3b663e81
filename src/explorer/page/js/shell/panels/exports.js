/** @import {Answer} from "../answer.js" */
/** @import {Doc} from "../documents/store.js" */
/** @import {Call} from "../service/api.js" */
import { all, onClick, onClickOfAny, typed } from "../../ui/dom.js";
import { closeLikeAMenu } from "../../ui/menus.js";
import { afterCaution, copy, downloadJson } from "../../ui/output.js";
import { toast } from "../../ui/status.js";
import { freshAnswer, onAnswer, onWithdrawal } from "../answer.js";
import { savedFile } from "../documents/file.js";
import { linkTo } from "../documents/link.js";
import { keep } from "../documents/storage.js";
import { isOwn, store } from "../documents/store.js";
import { printFigure } from "../figure/figure.js";
import { publish } from "../publish/publish.js";
import { urlOf } from "../service/api.js";
import { viewOf } from "../views.js";

/** For what holds all the data. @type {(going: string, send: () => void) => void} */
function handOn(going, send) {
  const { text } = viewOf(store.current).contentsOf(store.current);
  afterCaution({ title: "Before you hand this on", text, going }, send);
}

/** Saves a document as a file, with a caution if it holds what people have said. @param {Doc} doc */
export function save(doc) {
  const { text, personal } = viewOf(doc.scenario).contentsOf(doc.scenario);
  afterCaution({ title: "Before you save this", text: personal ? text : "", going: "Save the file" }, () => {
    const answer = doc === store.shown ? freshAnswer() : undefined;
    // The request and the answer behind what is shown are for other programs.
    const { call, response, more } = answer ? viewOf(answer).recordOf(answer) : {};
    const record = call ? { route: `/api/v1/${call.route}`, request: call.body, response, ...more } : {};
    downloadJson("proxyline.json", savedFile(doc.scenario, record));
    doc.standing = isOwn(doc) ? "saved" : doc.standing;
    keep([doc]);
  });
}

async function copyLink() {
  const link = await linkTo(store.current);
  link
    ? await copy(link, "The link is on the clipboard.")
    : toast("This is too large for a link. Save it as a file instead.");
}

/**
 * The body goes in a quoted here-document, where the shell expands nothing and no length is too long.
 *
 * @param {Call} call
 */
function copyAsCurl({ route, body }) {
  const url = urlOf(route).replaceAll("'", "%27");
  const command = `curl '${url}' -H 'Content-Type: application/json' --data-binary @- <<'JSON'\n${JSON.stringify(body)}\nJSON\n`;
  return copy(command, "The curl command is on the clipboard.");
}

/** @param {Answer} answer */
function exportFigure(answer) {
  const { drawing, captionOf } = viewOf(answer);
  publish({
    name: drawing.name,
    title: captionOf(answer),
    draw: (parent, ...room) => printFigure(parent, answer, ...room),
    captions: drawing.captionsOf(answer),
  });
}

/** @type {(button: HTMLElement, answer: Answer) => (() => void) | undefined} */
function deedOf({ dataset }, answer) {
  const view = viewOf(answer);
  return {
    ...view.exportsOf(answer),
    figure: () => exportFigure(answer),
    curl: () => handOn("Copy the command", () => copyAsCurl(view.recordOf(answer).call)),
  }[dataset.exports ?? ""];
}

export function startExports() {
  // A button with `data-exports` hands on a part of the answer.
  onClickOfAny("[data-exports]", (button) => {
    const answer = freshAnswer();
    answer && deedOf(button, answer)?.();
  });
  const offer = (/** @type {Answer | undefined} */ answer) =>
    all("[data-exports]").forEach((one) => void one.toggleAttribute("disabled", !(answer && deedOf(one, answer))));
  onAnswer(offer);
  onWithdrawal(() => offer(undefined));

  onClick("save", () => save(store.shown));
  onClick("share", () => handOn("Copy the link", copyLink));
  closeLikeAMenu(typed("share-menu", HTMLDetailsElement));
}
