/** @import {MaybeEntry} from "../../shell/figure/legend.js" */
/** @import {SpatialAnswer} from "../answer/types.js" */
import { paint, proxyColor } from "../../shell/figure/palette.js";
import { disc, hatchSample, PINNED, SWATCH, TRIANGLE, worstOffMark } from "../../shell/figure/svg.js";
import { count, percent } from "../../ui/words.js";
import { drawsVoters, strandedPins, votersLetDown } from "../answer/parts.js";
import { countsVoters, electorateOf, MANY } from "../scenario/voters.js";
import { votersText } from "../text/claims.js";
import { isHatched, tintOf } from "./emphasis.js";
import { legendOfGroups } from "./groups.js";

const proxyLook = () => ({ fill: proxyColor(0), stroke: paint.ink, "stroke-width": 0.75 });

/**
 * What both views explain: three entries, and more only for what the user has brought about.
 *
 * @param {SpatialAnswer} answer
 * @param {string} voter the path that stands for real voters
 * @param {number} offEdge the most percent of many voters who are not drawn
 * @returns {MaybeEntry[]}
 */
export function commonEntries(answer, voter, offEdge) {
  const hatched = isHatched(answer);
  const { proxies, verdict, active } = answer;
  const [dots, share] = [legendOfGroups(active.candidates), votersLetDown(answer)];
  const [first] = proxies;
  const some = verdict && verdict.violations.length < verdict.violationCount;
  const part = some ? `: the worst ${count(verdict.violations.length, "part")} of ${verdict.violationCount}` : "";
  const voters = drawsVoters(answer);
  return [
    ...(dots.length > 0 ? dots : [{ text: "candidate", sample: { d: disc(4) } }]),
    first && { text: "proxy", sample: { d: TRIANGLE, ...proxyLook(), fill: dots[0] ? paint.paper : proxyColor(0) } },
    first && { text: "its voters", sample: { d: SWATCH, ...tintOf(answer, first) } },
    [...proxies, ...strandedPins(answer)].some(({ fixed }) => fixed) && {
      text: "pinned",
      sample: { d: PINNED, ...proxyLook() },
      term: "pinned",
    },
    hatched && { text: `where voters are let down${part}`, sample: hatchSample(), term: "let down" },
    hatched && { text: "the worst case", sample: worstOffMark(), term: "gap" },
    voters && {
      text: votersText(active) + (electorateOf(active).count > MANY ? ` (at most ${offEdge}% are off the edge)` : ""),
      sample: { d: voter, fill: paint.faint },
    },
    voters &&
      share &&
      share.exact !== "0" && {
        text: countsVoters(active) ? "those let down" : `the ${percent(share)} of them who are let down`,
        sample: { d: voter, fill: paint.alarm },
        term: "let down",
      },
  ];
}
