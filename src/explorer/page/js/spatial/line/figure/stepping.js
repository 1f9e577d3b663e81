/** @import {Place} from "../../../math/places.js" */
/** @import {Shown} from "../../figure/pointing.js" */
/** @import {Scenario} from "../../scenario/format.js" */
import { fractionOf, plus, quantityOf, times } from "../../../math/exact.js";
import { placeOf } from "../../../math/places.js";
import { svg, tools } from "../../../shell/figure/figure.js";
import { isPlain } from "../../../ui/dom.js";
import { current } from "../../figure/pointing.js";
import { gripProxy, togglePin } from "../../scenario/proxy-edits.js";
import { scenario } from "../../scenario/scenario.js";

/** A proxy takes the arrow keys before they move the voter. */
const BEFORE_THE_FIGURE = { capture: true };

/**
 * A round step of a few pixels. It depends on the candidates and the zoom alone, so a step back undoes a step forth.
 *
 * @param {Shown} shown
 */
function stepOf({ answer: { candidates }, frame }) {
  const [from, to] = scenario().zoom ? frame.x.domain() : [0, -1].map((end) => candidates.at(end)?.x.approx ?? 0);
  return fractionOf(d3.tickStep(0, to - from, frame.right / 5).toPrecision(1));
}

/** Keys can be quicker than answers, so a run of steps counts from its own last place. @type {{move: (to: Place) => void, at: Place, after: Scenario} | undefined} */
let run;

/** @param {KeyboardEvent} event */
function takeKey(event) {
  const shown = current();
  const key = event.target instanceof SVGElement ? event.target.dataset.key : "";
  const proxy = shown?.frame.flat && shown.answer.proxies[Number(key?.replace("proxy-", ""))];
  const direction = { ArrowLeft: -1, ArrowDown: -1, ArrowRight: 1, ArrowUp: 1 }[event.key];
  const last = run?.after === scenario() ? run : undefined;
  run = event.key === "Shift" ? last : undefined;
  if (shown && proxy && isPlain(event) && direction) {
    event.preventDefault();
    const move = last?.move ?? gripProxy(shown.answer, proxy);
    const step = times(stepOf(shown), [BigInt(direction * (event.shiftKey ? 10 : 1)), 1n]);
    const at = placeOf(quantityOf(plus((last?.at ?? proxy).x, step)));
    move(at);
    run = { move, at, after: scenario() };
  } else if (shown && proxy && isPlain(event) && event.key.toLowerCase() === "p") {
    togglePin(shown.answer, proxy);
  }
}

/** Keeps the focus on the proxy, whose number may have changed. */
function afterRedraw() {
  const index = current()?.answer.proxies.findIndex(({ key }) => key === run?.at.key);
  const marker = svg.node()?.querySelector(`[data-key="proxy-${index}"]`);
  if (run?.after === scenario() && marker instanceof SVGElement && svg.node()?.contains(document.activeElement)) {
    marker.focus({ preventScroll: true });
  }
}

/** Lets a focused proxy on the line be moved by the arrow keys, in exact steps, and be pinned by P. */
export function startStepping() {
  svg.on("keydown.step", takeKey, BEFORE_THE_FIGURE);
  svg.on("pointerdown.step", () => {
    run = undefined;
  });
  tools.push({ afterRedraw });
}
