/** @import {Entry} from "../../shell/figure/legend.js" */
/** @import {Maybe} from "../../ui/dom.js" */
/** @import {SpatialAnswer} from "../answer/types.js" */
import { entry } from "../../shell/figure/legend.js";
import { edged, hatchSample, PINNED, SWATCH, TRIANGLE, worstOffMark } from "../../shell/figure/marks.js";
import { paint, proxyColor } from "../../shell/figure/palette.js";
import { disc } from "../../shell/figure/svg.js";
import { count, percent } from "../../ui/words.js";
import { drawsVoters, strandedPins, votersLetDown } from "../answer/parts.js";
import { countsVoters, electorateOf, MANY } from "../scenario/voters.js";
import { votersText } from "../text/claims.js";
import { isHatched, tintOf } from "./emphasis.js";
import { legendOfGroups } from "./groups.js";

const proxyLook = () => ({ fill: proxyColor(0), ...edged(0.75) });

/**
 * What both views explain: three entries, and more only for what the user has brought about.
 *
 * @param {SpatialAnswer} answer
 * @param {string} voter the path that stands for real voters
 * @param {number} offEdge the most percent of many voters who are not drawn
 * @returns {Maybe<Entry>[]}
 */
export function commonEntries(answer, voter, offEdge) {
  const hatched = isHatched(answer);
  const { proxies, verdict, active } = answer;
  const [dots, share] = [legendOfGroups(active.candidates), votersLetDown(answer)];
  const [first] = proxies;
  const some = verdict && verdict.violations.length < verdict.violationCount;
  const part = some ? `: the worst ${count(verdict.violations.length, "part")} of ${verdict.violationCount}` : "";
  const voters = drawsVoters(answer);
  const unseen = voters && electorateOf(active).count > MANY ? ` (at most ${offEdge}% are off the edge)` : "";
  const pinned = [...proxies, ...strandedPins(answer)].some(({ fixed }) => fixed);
  const those = share && (countsVoters(active) ? "those let down" : `the ${percent(share)} of them who are let down`);
  const letDown = share?.exact !== "0" && those;
  return [
    ...(dots.length > 0 ? dots : [entry("candidate", { d: disc(4) })]),
    first && entry("proxy", { d: TRIANGLE, ...proxyLook(), fill: dots[0] ? paint.paper : proxyColor(0) }),
    first && entry("its voters", { d: SWATCH, ...tintOf(answer, first) }),
    pinned && entry("pinned", { d: PINNED, ...proxyLook() }, "pinned"),
    hatched && entry(`where voters are let down${part}`, hatchSample(), "let down"),
    hatched && entry("the worst case", worstOffMark(), "gap"),
    voters && entry(votersText(active) + unseen, { d: voter, fill: paint.faint }),
    voters && letDown && entry(letDown, { d: voter, fill: paint.alarm }, "let down"),
  ];
}
