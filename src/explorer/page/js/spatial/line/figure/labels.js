/** @import {Scale} from "../../../shell/figure/axes.js" */
/** @import {Group} from "../../../shell/figure/svg.js" */
/** @import {LineAnswer} from "../../answer/types.js" */
/** @import {Frame} from "./rows.js" */
import { foundTag, nameLook, pen } from "../../../shell/figure/marks.js";
import { paint } from "../../../shell/figure/palette.js";
import { add, box, FONT_SIZE, round, widthOf, wrapped } from "../../../shell/figure/svg.js";
import { count, placeText, shortened } from "../../../ui/words.js";
import { foundIn } from "../../answer/found.js";
import { FEW } from "../../figure/emphasis.js";
import { inSight, thinned } from "./rows.js";
import { spread } from "./spread.js";

const LEADER = 20;
const GAP = 9;
const LINE = FONT_SIZE + 1;
/** The size of names that stand on end, and the room for one line of them. */
const SMALL = 10.5;
const COLUMN = SMALL + 2.5;
/** The widths at which names are broken into lines, in the order in which they are tried. */
const FLAT_WIDTHS = [Number.POSITIVE_INFINITY, 140, 100, 70, 45];
const UPRIGHT_WIDTHS = [110, 190, 280, 420];

/** @param {string[]} lines */
const widest = (lines) => Math.max(...lines.map((line) => widthOf(line, true)));

/**
 * Whom to name, from left to right: everyone in sight, or in a crowd the proxies' favourites, the two extremes and what
 * the search has found. On the screen a long name is cut, and in print never.
 *
 * @type {(answer: LineAnswer, x: Scale, print: boolean) => {at: number, name: string, bold: boolean, found: boolean}[]}
 */
function namesIn(answer, x, print) {
  const [, width] = x.range();
  const indices = inSight({ x }, answer.candidates, (candidate) => candidate.x);
  const visible = d3.permute(answer.candidates, indices);
  const favoured = new Set(answer.proxies.flatMap((proxy) => proxy.favourites));
  const people = foundIn(answer).filter(({ roles }) => roles.includes("candidate"));
  const found = new Map(people.slice(0, FEW / 3).map(({ key, name }) => [answer.candidateAt.get(key), name]));
  const fit = Math.floor(width / COLUMN);
  const all = visible.length <= Math.min(FEW, fit);
  const wanted = visible.filter((one, i) => all || favoured.has(one) || i === 0 || i === visible.length - 1);
  const spaced = wanted.length + found.size <= fit ? wanted : thinned(wanted, (one) => x(one.x.approx), 2 * COLUMN);
  const chosen = new Set([...spaced, ...found.keys()]);
  return visible
    .filter((one) => chosen.has(one))
    .map((one) => ({
      at: x(one.x.approx),
      name: (found.get(one) ?? (print ? String : shortened)(one.label)) || placeText(one),
      bold: favoured.has(one),
      found: found.has(one),
    }));
}

/**
 * Names lie flat if they all fit side by side, and else stand on end.
 *
 * @param {LineAnswer} answer
 * @param {Scale} x
 * @param {boolean} print
 */
export function layOutNames(answer, x, print) {
  const [, width] = x.range();
  const names = namesIn(answer, x, print);
  /** @type {(most: number, flat: boolean) => ((typeof names)[number] & {lines: string[], size: number})[]} */
  const broken = (most, flat) =>
    names.map((label) => {
      const lines = wrapped(label.name, most, { bold: true, anywhere: !flat });
      return { ...label, lines, size: flat ? widest(lines) + GAP : lines.length * COLUMN };
    });
  /** @param {{size: number}[]} labels */
  const fit = (labels) => d3.sum(labels, ({ size }) => size) <= width;
  for (const labels of FLAT_WIDTHS.map((most) => broken(most, true))) {
    const lines = d3.max(labels, (label) => label.lines.length) ?? 1;
    // A name that has to move far from its dot is better stood on end.
    const near = () => spread(labels, width).every((centre, i) => Math.abs(centre - labels[i].at) < 75);
    if (lines <= 4 && fit(labels) && near()) {
      return { flat: true, labels, height: LEADER + lines * LINE + 4 };
    }
  }
  const labels = UPRIGHT_WIDTHS.map((most) => broken(most, false)).find(fit) ?? broken(Number.POSITIVE_INFINITY, false);
  const longest = d3.max(labels, ({ lines }) => widest(lines)) ?? 0;
  return { flat: false, labels, height: LEADER + Math.ceil((longest * SMALL) / FONT_SIZE) + 6 };
}

/**
 * @param {Group} parent
 * @param {Frame} frame
 * @param {LineAnswer} answer
 * @returns {string} for a caption, who is named
 */
export function drawLabels(parent, frame, answer) {
  const { flat, labels } = layOutNames(answer, frame.x, frame.print);
  const centres = spread(labels, frame.right);
  const foot = frame.candidates - 8 - LEADER;
  const leaders = labels.map(
    ({ at }, i) => `M${round(centres[i])},${foot + 2}v3L${round(at)},${frame.candidates - 11}v4`,
  );
  add(parent, "path", { d: leaders.join(""), ...pen(paint.faint, 0.75) });
  labels.forEach(({ lines, size, bold, found }, i) => {
    const tall = flat ? lines.length * LINE + 1 : (widest(lines) * SMALL) / FONT_SIZE + 3;
    const [from, to] = [centres[i] - size / 2, centres[i] + size / 2];
    found && add(parent, "path", { d: box(from, to, foot - tall, foot + 1), ...foundTag() });
    const look = nameLook(bold, found ? paint.ink : paint.muted);
    lines.forEach((text, line) => {
      const turned = `translate(${round(from + (line + 0.8) * COLUMN)},${foot - 2}) rotate(-90)`;
      const place = flat
        ? { x: centres[i], y: foot - 3 - (lines.length - 1 - line) * LINE, "text-anchor": "middle" }
        : { transform: turned, "font-size": SMALL };
      add(parent, "text", { ...look, ...place }, text);
    });
  });
  const { length } = inSight(frame, answer.candidates, ({ x }) => x);
  const some = ` Of ${count(answer.active.candidates.names.length, "candidate")}, only some are named.`;
  return `Each proxy points to its favourite, in bold.${labels.length < length ? some : ""}`;
}
