/** @import {View} from "./shell/views.js" */
import { startShell } from "./shell/start.js";
import { LINE, startLine } from "./spatial/line/view.js";
import { PLANE, startMap } from "./spatial/map/view.js";
import { startSpatial } from "./spatial/view.js";
import { SURVEY, startSurvey } from "./survey/view.js";

startShell(/** @type {View[]} */ (/** @type {unknown} */ ([LINE, PLANE, SURVEY])));
startSpatial();
startLine();
startMap();
startSurvey();
