/** @import {View} from "./views.js" */
import { startAnswering } from "./answer.js";
import { startHistory } from "./documents/history.js";
import { startKeeping } from "./documents/storage.js";
import { startFigure } from "./figure/figure.js";
import { startImporter } from "./importer/importer.js";
import { startLongerSearch } from "./longer-search.js";
import { startControls } from "./panels/controls.js";
import { startCurve } from "./panels/curve.js";
import { startDocumentsMenu } from "./panels/documents.js";
import { startExports } from "./panels/exports.js";
import { startSummary } from "./panels/summary.js";
import { startToolbar } from "./panels/toolbar.js";
import { startPublishing } from "./publish/publish.js";
import { startProgress } from "./service/latest-task.js";
import { views } from "./views.js";

/** Starts the page. Listeners are told in the order of these calls. @param {View[]} offered the first is the home page's */
export function startShell(offered) {
  views.push(...offered);
  // The user's work is safe before any panel can fail, and an old answer is withdrawn before any can draw it.
  startKeeping();
  startHistory();
  startAnswering();
  startLongerSearch();
  startProgress();
  startControls();
  // The summary precedes the other panels, which give the focus back to what it shows.
  startSummary();
  startFigure();
  startCurve();
  startExports();
  startPublishing();
  startImporter();
  startToolbar();
  startDocumentsMenu();
}
