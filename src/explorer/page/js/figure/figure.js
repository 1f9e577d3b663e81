/** @import {Answer} from "../answer/types.js" */
/** @import {Place} from "../math/places.js" */
/** @import {Drawing, Pixel, Shown} from "./frame.js" */
/** @import {Group} from "./svg.js" */
import { onAnswer, onWithdrawal } from "../answer/current.js";
import { follow } from "../answer/follow.js";
import { gripProxy, toggleProxy } from "../scenario/proxy-edits.js";
import { scenario, store } from "../scenario/scenario.js";
import { countsVoters } from "../scenario/voters.js";
import { captionOf } from "../text/claims.js";
import { storyOf, storyOfSearch } from "../text/stories.js";
import { byId, fill, isPlain, onResize } from "../ui/dom.js";
import { FEW, foundIn, foundName } from "./emphasis.js";
import { clamped, inSight, placeUnder } from "./frame.js";
import { drawLegend, showLegend } from "./legend.js";
import { LINE_DRAWING } from "./line/line.js";
import { enableStepping } from "./line/stepping.js";
import { MAP_DRAWING } from "./map/map.js";
import { onTheme, paint } from "./palette.js";
import { enablePointing } from "./pointing.js";
import { add, canvasIn, paragraph, redraw, round } from "./svg.js";
import { Zoom } from "./zoom.js";

const HINT = `${matchMedia("(hover: none)").matches ? "Tap" : "Point"} anywhere to follow a voter`;
const KEYS =
  "Arrow keys move a voter. Enter makes their favourite a proxy, or drops it. M moves their proxy to them. Plus and minus zoom.";

/** What a click does to a marker on the map. @type {Record<string, string | undefined>} */
const CLICKS = { candidate: " Click to put a proxy here.", proxy: " Click to drop this proxy." };
/** @type {Record<string, Pixel | undefined>} */
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

const holder = byId("figure");
const svg = canvasIn(holder, "The figure").attr("tabindex", 0);
// Markers are found by where they are, so a touch holds on to the figure itself, which no redraw replaces.
const content = svg.append("g").attr("pointer-events", "none");
const probe = svg.append("g").attr("class", "probe").attr("pointer-events", "none");

/** @type {Answer | undefined} */
let latest;
/** @type {Shown | undefined} */
let shown;
/** Where the voter is who is followed. @type {Pixel | undefined} */
let voter;
/** Whom to follow while the pointer is elsewhere. @type {Place | undefined} */
let resting;

const isDragging = enablePointing(svg, () => shown, { point, release: render });
const refocus = enableStepping(svg, () => shown);
const zoom = new Zoom(svg);

/** @type {(answer: Answer) => Drawing} */
const drawingOf = ({ active }) => (active.view === "plane" ? MAP_DRAWING : LINE_DRAWING);

/** @param {Pixel | undefined} at */
function point(at) {
  voter = shown && at && inSight(shown.frame, at) ? at : undefined;
  probe.selectChildren().remove();
  if (shown) {
    const { answer, frame } = shown;
    const place = voter ? placeUnder(frame, voter) : resting;
    if (place) {
      const journey = follow(answer, place);
      drawingOf(answer).drawJourney(probe, frame, journey);
      fill(byId("voter"), [...storyOf(answer, journey), (!frame.flat && CLICKS[svg.attr("data-over")]) || ""]);
    } else if (scenario().search.trim()) {
      const found = foundIn(answer).map((candidate) => ({ candidate, name: foundName(answer, candidate) }));
      fill(byId("voter"), storyOfSearch(answer, found));
    } else {
      fill(byId("voter"), [
        holder.matches(":has(:focus-visible)") ? KEYS : `${HINT}${answer.proxies[0] ? ", or drag a proxy" : ""}.`,
      ]);
    }
  }
}

function render() {
  const answer = latest;
  if (!answer || holder.clientWidth === 0) {
    return;
  }
  // A wide screen shows everything a little larger than print does.
  const scale = holder.clientWidth > 600 ? 1.15 : 1;
  const width = holder.clientWidth / scale;
  // The map takes what is left of the first screen, less the room for what a tap says where that stands below it.
  const left = innerHeight - (holder.getBoundingClientRect().top + scrollY) - (scale > 1 ? 72 : 190);
  const room = { width, tallest: Math.max(300, Math.min(720, left)) / scale, print: false };
  const drawing = drawingOf(answer);
  // The figure holds still under a drag.
  const frame = isDragging() && shown ? shown.frame : zoom.follow(drawing.frameOf(answer, room));
  redraw(content, () => {
    const { height } = drawing.draw(content, frame, answer);
    svg.attr("viewBox", `0 0 ${round(width)} ${round(height)}`).attr("width", holder.clientWidth);
  });
  svg.attr("role", frame.flat ? "group" : "application");
  svg.attr("aria-label", `The ${frame.flat ? "line" : "map"}. ${KEYS}`);
  shown = { answer, frame };
  refocus();
  point(voter);
  showLegend(byId("legend"), drawing.legendOf(answer));
  const crowded = answer.candidates.length > FEW || countsVoters(answer.active);
  byId("figure-tools").classList.toggle("needed", crowded || svg.classed("zoomed"));
}

/** @param {Place | undefined} place whom to follow while the pointer is elsewhere */
export function restOn(place) {
  resting = place;
  point(voter);
}

/**
 * The figure for paper, where it must also carry its legend, and its claim unless the user writes the caption.
 *
 * @type {(parent: Group, answer: Answer, width: number, tallest: number, captioned: boolean) => number} returns its height
 */
export function printFigure(parent, answer, width, tallest, captioned) {
  const drawing = drawingOf(answer);
  // On a slide, what would stand below the map stands beside it.
  const beside = drawing === MAP_DRAWING && width > 1.6 * tallest;
  const across = beside ? Math.round(0.72 * width) : width;
  const frame = drawing.frameOf(answer, { width: across, tallest: tallest - (beside ? 8 : 60), print: true });
  const { height, note } = drawing.draw(parent, frame, answer);
  const [x, y] = beside ? [across + 18, frame.top] : [0, height];
  const notes = add(parent, "g", { transform: `translate(${x},${round(y)})` });
  const room = { x: 0, top: drawLegend(notes, drawing.legendOf(answer), 0, width - x) + 3, width: width - x };
  return Math.max(
    height,
    y +
      paragraph(notes, captioned ? `${captionOf(answer)} ${note}` : frame.flat ? "" : note, room, {
        fill: paint.muted,
      }) +
      2,
  );
}

/** @type {(shown: Shown, key: string, pixels: number) => void} */
function takeKey({ answer, frame }, key, pixels) {
  const [across, down] = ARROWS[key] ?? [];
  if (across !== undefined && down !== undefined) {
    // The voter starts in the middle, and takes the figure along at its edge.
    const [x, y] = voter ?? [(frame.left + frame.right) / 2, (frame.top + frame.bottom) / 2];
    /** @type {Pixel} */
    const wanted = [x + across * pixels, y + (frame.flat ? 0 : down * pixels)];
    const within = clamped(frame, wanted);
    zoom.pan([within[0] - wanted[0], within[1] - wanted[1]]);
    point(within);
  } else if ("+=-".includes(key)) {
    zoom.by(key === "-" ? 0.5 : 2, voter);
  } else if (voter) {
    const place = placeUnder(frame, voter);
    const { favourites, delegates } = follow(answer, place);
    /m/i.test(key) ? delegates[0] && gripProxy(answer, delegates[0])(place) : toggleProxy(answer, favourites[0]);
  }
}

svg.on("keydown.voter", (/** @type {KeyboardEvent} */ event) => {
  if (shown && isPlain(event) && /^(Arrow.*|Enter|[ mM+=-])$/.test(event.key)) {
    event.preventDefault();
    takeKey(shown, event.key, event.shiftKey ? 40 : 5);
  }
});
svg.on("focus.hint", () => point(voter));
svg.on("blur.hint", () => point(undefined));
byId("zoom-in").addEventListener("click", () => zoom.by(2));
byId("zoom-out").addEventListener("click", () => zoom.by(0.5));
byId("zoom-reset").addEventListener("click", () => store.adjust({ zoom: "" }));
store.onChange((_, cause) => (cause === "view" ? render() : cause !== "edit" && point(undefined)));
onAnswer((answer) => {
  latest = answer;
  render();
});
onWithdrawal(({ otherData }) => {
  if (otherData) {
    latest = shown = undefined;
    redraw(content, () => point(undefined));
  }
});
onResize(holder, render);
onTheme(render);
