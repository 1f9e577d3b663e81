/** @import {Answer} from "../answer/types.js" */
import { freshAnswer, onAnswer, onWithdrawal } from "../answer/current.js";
import { printFigure } from "../figure/figure.js";
import { publish } from "../publish/publish.js";
import { savedFile } from "../scenario/file.js";
import { linkTo } from "../scenario/link.js";
import { scenario } from "../scenario/scenario.js";
import { all, byId, typed } from "../ui/dom.js";
import { closeLikeAMenu } from "../ui/menus.js";
import { afterCaution, copy, copyAsCurl, downloadJson } from "../ui/output.js";
import { toast } from "../ui/status.js";
import { viewOf } from "../views/view.js";

/** For what holds all the data. @type {(going: string, send: () => void) => void} */
const handOn = (going, send) => afterCaution(viewOf(scenario()).caution, going, send);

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

// A button with `data-exports` hands on a part of the answer.
document.addEventListener("click", ({ target }) => {
  const answer = freshAnswer();
  if (answer && target instanceof HTMLElement && target.matches("[data-exports]")) {
    deedOf(target, answer)?.();
  }
});
onAnswer((answer) =>
  all("[data-exports]").forEach((one) => void one.toggleAttribute("disabled", !deedOf(one, answer))),
);
onWithdrawal(() => all("[data-exports]").forEach((one) => void one.toggleAttribute("disabled", true)));

byId("save").addEventListener("click", () =>
  handOn("Save the file", () => {
    const answer = freshAnswer();
    // The request and the answer behind what is shown are for other programs.
    const { call, response, more } = answer ? viewOf(answer).recordOf(answer) : {};
    const record = call ? { route: `/api/v1/${call.route}`, request: call.body, response, ...more } : {};
    downloadJson("proxyline.json", savedFile(scenario(), record));
  }),
);
byId("share").addEventListener("click", () =>
  handOn("Copy the link", async () => {
    const link = await linkTo(scenario());
    if (link) {
      history.replaceState(history.state, "", link);
      await copy(link, "The link is on the clipboard, and in the address bar.");
    } else {
      toast("This scenario is too large for a link. Save it as a file instead.");
    }
  }),
);
closeLikeAMenu(typed("share-menu", HTMLDetailsElement));
