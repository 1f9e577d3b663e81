/** @import {Drawing, Frame, Pixel} from "../shell/figure/frame.js" */
/** @import {Group} from "../shell/figure/svg.js" */
/** @import {Words} from "../shell/views.js" */
/** @import {SurveyAnswer} from "./answer.js" */
import { untilChanged } from "../math/memo.js";
import { apart, frameAround, inSight } from "../shell/figure/frame.js";
import { drawLabels, foundLabel } from "../shell/figure/labels.js";
import { entry } from "../shell/figure/legend.js";
import { edged, foundMark, PINNED, pen, TRIANGLE } from "../shell/figure/marks.js";
import { matchesToPick } from "../shell/figure/matches.js";
import { paint } from "../shell/figure/palette.js";
import { cornersOf, outlines, segment, shapeOf } from "../shell/figure/shapes.js";
import { add, box, disc, paragraph, stamp } from "../shell/figure/svg.js";
import { make, strong } from "../ui/dom.js";
import { count, listed, percent, shortened } from "../ui/words.js";
import { differences, namesOf, rowsNamed } from "./members.js";
import { answerText } from "./questions.js";
import { byHead } from "./requests.js";
import { scenario } from "./scenario.js";

const CROWD = 200;
const MOST_CIRCLED = 200;
const MOST_NAMED = 10;
const MOST_DIFFERENCES = 3;

/** @param {number} seat */
export const colourOf = (seat) => paint.groups[seat % paint.groups.length];

/** No member is any kind of triangle. Five shapes and eight colours tell forty delegates' members apart. @param {number} seat */
const shapeFor = (seat) => [0, 1, 2, 4, 5][Math.max(0, seat) % 5];

/** @type {(frame: Frame, answer: SurveyAnswer, row: number) => Pixel} */
const pixelOf = ({ x, y }, { picture }, row) => [x(picture.places[row][0]), y(picture.places[row][1])];

const lastFound = untilChanged(rowsNamed);

/** @param {SurveyAnswer} answer */
const foundIn = (answer) => lastFound(answer.scenario.members, scenario().search);

/** @param {SurveyAnswer} answer */
const shownText = ({ picture }) =>
  `Similar members stand together. This sketch shows ${Math.round(100 * picture.shown)}% of how answers vary, and decides nothing: one’s delegate may not look nearest.`;

/** @type {(parent: Group, frame: Frame, answer: SurveyAnswer) => {at: Pixel, radius: number}[]} */
function drawMembers(parent, frame, answer) {
  const { picture, proxies, assignments } = answer;
  const seats = new Map(proxies.map(({ row }, seat) => [row, seat]));
  const dots = picture.places
    .map((_, row) => ({
      at: pixelOf(frame, answer, row),
      seat: seats.get(assignments.get(row)?.proxyRow ?? -1) ?? -1,
      letDown: Boolean(assignments.get(row)?.letDown),
    }))
    .filter(({ at }) => inSight(frame, at));
  const area = (frame.right - frame.left) * (frame.bottom - frame.top);
  const radius = Math.max(1.4, Math.min(3.8, Math.sqrt(area / dots.length) / 7));
  // Those who are let down are hollow.
  /** @param {{seat: number, letDown: boolean}} dot */
  const lookOf = ({ seat, letDown }) => {
    const colour = seat < 0 ? paint.faint : colourOf(seat);
    return letDown ? { fill: "none", stroke: colour } : { fill: colour, "fill-opacity": 0.8 };
  };
  if (dots.length <= CROWD) {
    for (const dot of dots) {
      stamp(parent, dot.at, { class: "member", d: shapeOf(shapeFor(dot.seat), radius), ...lookOf(dot) });
    }
    return dots.map(({ at }) => ({ at, radius }));
  }
  // Of a crowd, one is drawn for every few pixels. Many share a path, but not so many that one colour buries the rest.
  /** @param {(typeof dots)[number]} dot */
  const keyOf = ({ at: [x, y], seat, letDown }) => `${Math.round(x / 3)} ${Math.round(y / 3)} ${seat} ${letDown}`;
  const drawn = d3.groups(dots, keyOf).map(([, [first]]) => first);
  const batches = d3.groups(drawn, ({ seat, letDown }, i) => `${Math.floor(i / CROWD)} ${seat} ${letDown}`);
  for (const [, batch] of batches) {
    const corners = cornersOf(shapeFor(batch[0].seat), radius);
    const d = outlines(batch.map(({ at: [x, y] }) => corners.map(([across, down]) => [x + across, y + down])));
    add(parent, "path", { d, ...lookOf(batch[0]) });
  }
  return [];
}

/** @type {(answer: SurveyAnswer, row: number) => Words} */
function storyOf({ scenario: asked, assignments, proxies }, row) {
  const { members, parties } = asked;
  const [names, assignment, seat] = [namesOf(members), assignments.get(row), proxies.find((one) => one.row === row)];
  if (seat) {
    return [
      strong(seat.name),
      byHead(asked)
        ? ` is a delegate with one vote, and the closest to ${count(seat.followers, "member")}.`
        : ` is a delegate, for ${count(seat.followers, "member")} with ${percent(seat.share)} of the votes.`,
    ];
  }
  if (!assignment) {
    return [strong(names[row]), " has no weight, and so no delegate."];
  }
  const { proxyRow, distance, gap, letDown } = assignment;
  const most = differences(members, row, proxyRow)
    .slice(0, MOST_DIFFERENCES)
    .map(({ question, own, theirs }) => {
      const both = `Member: ${answerText(question, own)}. Delegate: ${answerText(question, theirs)}.`;
      return make("span", { className: "difference" }, ` “${question.name}” `, make("small", {}, both));
    });
  return [
    strong(names[row]),
    byHead(asked) ? "’s closest delegate is " : "’s delegate is ",
    strong(names[proxyRow]),
    parties.names.length > 0 ? `. Their favourite parties differ by ${percent(gap)}` : "",
    ...(letDown ? [", and they are ", strong("let down")] : []),
    most.length > 0 ? `. Their answers differ by ${percent(distance)}, most on:` : ". They gave the same answers.",
    ...most,
  ];
}

/** A triangle's area follows its delegate's votes, as far as it stays legible. @type {(answer: SurveyAnswer, seat: number) => number} */
const sizeOf = ({ scenario: asked, proxies }, seat) =>
  1.2 * (byHead(asked) ? 1 : Math.max(0.6, Math.min(1.7, Math.sqrt(proxies[seat].share.approx * proxies.length))));

/** @type {Drawing<SurveyAnswer>} */
export const SURVEY_DRAWING = {
  name: "picture",
  shape: "sheet",
  keys: "Arrow keys move from member to member. Plus and minus zoom.",
  hintOf: () => "anywhere for a member’s delegate",
  isCrowded: ({ picture }) => picture.places.length > CROWD,
  captionsOf: () => [],
  press() {},

  frameOf({ picture }, room) {
    const ends = [0, 1].flatMap((axis) => d3.extent(picture.places, (place) => place[axis]).map(Number));
    // Members who all gave the same answers stand on one point.
    const extent = ends[0] < ends[1] ? ends : [-1, 1, -1, 1];
    return frameAround(extent, room, { top: 1, left: 1, foot: 36 });
  },

  draw(parent, frame, answer) {
    const { left, right, top, bottom, print } = frame;
    const { members, seated } = answer.scenario;
    add(parent, "path", { d: box(left, right, top, bottom), fill: "none", stroke: paint.grid });
    const dots = drawMembers(add(parent, "g"), frame, answer);
    /** @param {number} row */
    const placed = (row) => ({ row, at: pixelOf(frame, answer, row), name: namesOf(members)[row] });
    const delegates = answer.proxies
      .map(({ row }, seat) => ({ ...placed(row), seat }))
      .filter(({ at }) => inSight(frame, at));
    for (const { row, at, seat } of delegates) {
      const look = { d: seated.includes(String(row)) ? PINNED : TRIANGLE, fill: colourOf(seat), ...edged(1) };
      stamp(parent, at, { class: "proxy", ...look }, sizeOf(answer, seat).toFixed(2));
    }
    // A figure for print goes to others, and must not single out whoever was last looked up.
    const found = (print ? [] : foundIn(answer))
      .slice(0, MOST_CIRCLED)
      .map(placed)
      .filter(({ at }) => inSight(frame, at));
    found.forEach(({ at }) => void stamp(parent, at, foundMark()));
    const named = found.length > MOST_NAMED ? [] : found.filter(({ row }) => !delegates.some((one) => one.row === row));
    const labels = [
      ...delegates.map(({ at, name, seat }) => ({
        at,
        radius: 8.5 * sizeOf(answer, seat),
        texts: [print ? name : shortened(name)],
        bold: true,
      })),
      ...named.map(({ at, name }) => foundLabel(at, shortened(name))),
    ];
    const texts = drawLabels(parent, frame, labels, [...dots, ...labels]);
    const unnamed = delegates.filter((_, i) => !texts[i]).map(({ name }) => name);
    const room = { x: left, top: bottom + 4, width: right - left };
    const height = paragraph(parent, shownText(answer), room, { fill: paint.muted });
    return { height: height + 3, note: unnamed.length > 0 ? `There was no room to name ${listed(unnamed, 40)}.` : "" };
  },

  legendOf({ scenario: asked, report }) {
    const look = { fill: colourOf(0), stroke: paint.ink };
    return [
      entry(byHead(asked) ? "delegate, one vote" : "delegate, sized by votes", { d: TRIANGLE, ...look }),
      entry("their closest members", { d: disc(4), fill: colourOf(0) }),
      asked.seated.length > 0 && entry("had a seat already", { d: PINNED, ...look }),
      report.assignments?.some(({ letDown }) => letDown) && entry("let down", { d: disc(4), ...pen(colourOf(0)) }),
    ];
  },

  tell(probe, { answer, frame }, at) {
    const found = foundIn(answer);
    const pointed = at && d3.least(answer.picture.places.keys(), (one) => apart(pixelOf(frame, answer, one), at));
    const row = pointed ?? (found.length === 1 ? found[0] : undefined);
    if (row === undefined) {
      const names = found.map((one) => namesOf(answer.scenario.members)[one]);
      const words = found.length === 0 ? ["No member has that name."] : matchesToPick(names);
      return scenario().search.trim() ? words : undefined;
    }
    const [from, to] = [row, answer.assignments.get(row)?.proxyRow ?? row].map((one) => pixelOf(frame, answer, one));
    const ink = add(probe, "g", pen(paint.ink, 1.5));
    add(ink, "path", { d: segment(frame, from, to), "stroke-dasharray": "3 2" });
    inSight(frame, from) && add(ink, "circle", { cx: from[0], cy: from[1], r: 7 });
    return storyOf(answer, row);
  },
};
