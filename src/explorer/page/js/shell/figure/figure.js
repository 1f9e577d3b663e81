/** @import {Answer} from "../answer.js" */
/** @import {Frame, Pixel, Shown} from "./frame.js" */
/** @import {Group} from "./svg.js" */
import { byId, fill, isPlain, onClick, onResize } from "../../ui/dom.js";
import { onAnswer, onWithdrawal } from "../answer.js";
import { store } from "../documents/store.js";
import { viewOf } from "../views.js";
import { decimalAt } from "./axes.js";
import { clamped, inSight, zoomBox } from "./frame.js";
import { drawLegend, showLegend } from "./legend.js";
import { onTheme, paint } from "./palette.js";
import { add, canvasIn, paragraph, redraw, round } from "./svg.js";
import { Zoom } from "./zoom.js";

const POINT = matchMedia("(hover: none)").matches ? "Tap" : "Point";

/** @type {Record<string, Pixel | undefined>} */
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

const holder = byId("figure");
export const svg = canvasIn(holder, "The figure").attr("tabindex", 0);
// Markers are found by where they are, so a touch holds on to the figure itself, which no redraw replaces.
const content = svg.append("g").attr("pointer-events", "none");
const probe = svg.append("g").attr("class", "probe").attr("pointer-events", "none");

/** @type {Answer | undefined} */
let latest;
/** @type {Shown | undefined} */
let shown;
/** Where the voter is who is followed. @type {Pixel | undefined} */
let voter;

/** What some views add, such as dragging. The figure holds still while a tool holds it. @type {{isHolding?: () => boolean, afterRedraw?: () => void}[]} */
export const tools = [];
const zoom = new Zoom(svg);

export const shownFigure = () => shown;

const isHeld = () => tools.some((tool) => tool.isHolding?.());

/** @param {Pixel | undefined} at */
export function point(at) {
  voter = shown && at && inSight(shown.frame, at) ? at : undefined;
  probe.selectChildren().remove();
  if (shown) {
    const { drawing } = viewOf(shown.answer);
    const hint = holder.matches(":has(:focus-visible)") ? drawing.keys : `${POINT} ${drawing.hintOf(shown.answer)}.`;
    fill(byId("voter"), drawing.tell(probe, shown, voter, svg.attr("data-over")) ?? [hint]);
  }
}

/** Tells anew of whoever is followed. */
export const pointAgain = () => point(voter);

export function render() {
  const answer = latest;
  if (!answer || holder.clientWidth === 0) {
    return;
  }
  // A wide screen shows everything a little larger than print does.
  const scale = holder.clientWidth > 600 ? 1.15 : 1;
  const width = holder.clientWidth / scale;
  // A sheet takes what is left of the first screen, less the room for what a tap says where that stands below it.
  const left = innerHeight - (holder.getBoundingClientRect().top + scrollY) - (scale > 1 ? 72 : 216);
  const room = { width, tallest: Math.max(300, Math.min(720, left)) / scale, print: false };
  const { drawing } = viewOf(answer);
  // The figure holds still under a drag.
  const frame = isHeld() && shown ? shown.frame : zoom.follow(drawing.frameOf(answer, room));
  redraw(content, () => {
    const { height } = drawing.draw(content, frame, answer);
    svg.attr("viewBox", `0 0 ${round(width)} ${round(height)}`).attr("width", holder.clientWidth);
  });
  svg.attr("role", frame.flat ? "group" : "application");
  svg.attr("aria-label", `The ${drawing.name}. ${drawing.keys}`);
  shown = { answer, frame };
  tools.forEach((tool) => void tool.afterRedraw?.());
  point(voter);
  showLegend(byId("legend"), drawing.legendOf(answer));
  byId("figure-tools").classList.toggle("needed", drawing.isCrowded(answer) || svg.classed("zoomed"));
}

/** Says what a zoomed figure shows, as its claim is about the whole. @param {Frame} frame */
function partShown({ x, y, left, right, top, bottom, flat }) {
  const across = `${decimalAt(x, left)} to ${decimalAt(x, right)}`;
  const part = flat ? across : `${across} across and ${decimalAt(y, bottom)} to ${decimalAt(y, top)} up`;
  return zoomBox(flat ? 1 : 2) ? `Only a part is shown: ${part.replaceAll("-", "−")}.` : "";
}

/**
 * The figure for paper, where it must also carry its legend, and its claim unless the user writes the caption.
 *
 * @type {(parent: Group, answer: Answer, width: number, tallest: number, captioned: boolean) => number} returns its height
 */
export function printFigure(parent, answer, width, tallest, captioned) {
  const { drawing } = viewOf(answer);
  // On a slide, what would stand below a sheet stands beside it.
  const beside = drawing.shape === "sheet" && width > 1.6 * tallest;
  const across = beside ? Math.round(0.72 * width) : width;
  const frame = drawing.frameOf(answer, { width: across, tallest: tallest - (beside ? 8 : 60), print: true });
  const { height, note } = drawing.draw(parent, frame, answer);
  const [x, y] = beside ? [across + 18, frame.top] : [0, height];
  const notes = add(parent, "g", { transform: `translate(${x},${round(y)})` });
  const room = { x: 0, top: drawLegend(notes, drawing.legendOf(answer), 0, width - x) + 3, width: width - x };
  const words = [partShown(frame), captioned && viewOf(answer).captionOf(answer), (captioned || !frame.flat) && note];
  return Math.max(height, y + paragraph(notes, words.filter(Boolean).join(" "), room, { fill: paint.muted }) + 2);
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
    viewOf(answer).drawing.press({ answer, frame }, key, voter);
  }
}

export function startFigure() {
  svg.on("keydown.voter", (/** @type {KeyboardEvent} */ event) => {
    if (shown && isPlain(event) && /^(Arrow.*|Enter|[ mM+=-])$/.test(event.key)) {
      event.preventDefault();
      takeKey(shown, event.key, event.shiftKey ? 40 : 5);
    }
  });
  svg.on("pointerdown.point pointermove.point", (event) => isHeld() || point(d3.pointer(event)));
  svg.on("pointerleave.point", (event) => event.pointerType !== "touch" && point(undefined));
  svg.on("focus.hint", () => point(voter));
  svg.on("blur.hint", () => point(undefined));
  onClick("zoom-in", () => zoom.by(2));
  onClick("zoom-out", () => zoom.by(0.5));
  onClick("zoom-reset", () => store.adjust({ zoom: "" }));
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
}
