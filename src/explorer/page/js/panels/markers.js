/** @import {SpatialAnswer} from "../answer/types.js" */
/** @import {Shown} from "../figure/frame.js" */
import { attach } from "../figure/figure.js";
import { enableStepping } from "../figure/line/stepping.js";
import { enablePointing } from "../figure/pointing.js";
import { isSpatial } from "../views/view.js";

// On the line and the map, the markers in the figure can be moved.
attach((svg, shown, on) => {
  const current = () => {
    const now = shown();
    return now && isSpatial(now.answer) ? /** @type {Shown<SpatialAnswer>} */ (now) : undefined;
  };
  return { isHolding: enablePointing(svg, current, on), afterRedraw: enableStepping(svg, current) };
});
