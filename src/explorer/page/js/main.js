// Each part of the page listens to the scenario or to its answer by itself, from the moment that it is imported.
// The history is written first. The summary precedes the other panels, which give the focus back to what it shows.
import { startSession } from "./scenario/session.js";
import "./panels/controls.js";
import "./panels/summary.js";
import "./views/all.js";
import "./figure/figure.js";
import "./panels/candidates.js";
import "./panels/conditions.js";
import "./panels/curve.js";
import "./panels/election.js";
import "./panels/exports.js";
import "./panels/markers.js";
import "./panels/methods.js";
import "./panels/proof.js";
import "./panels/proxies.js";
import "./panels/toolbar.js";
import "./panels/tour.js";

startSession();
