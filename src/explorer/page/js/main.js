// Each part of the page listens to the scenario or to its answer by itself, from the moment that it is imported.
// The summary comes first: it ends a withdrawal, and only then can the other parts give the focus back.
import "./panels/summary.js";
import "./figure/figure.js";
import "./panels/candidates.js";
import "./panels/controls.js";
import "./panels/curve.js";
import "./panels/election.js";
import "./panels/exports.js";
import "./panels/methods.js";
import "./panels/proof.js";
import "./panels/proxies.js";
import "./panels/toolbar.js";
import "./panels/tour.js";
import { firstExample } from "./scenario/examples.js";
import { startSession } from "./scenario/session.js";

startSession(firstExample);
