/** Most colours are Okabe and Ito's, which colour-blind readers can tell apart. Vermilion is kept for failures. */
const LIGHT = {
  ink: "#1c2430",
  muted: "#596474",
  faint: "#aab3c0",
  grid: "#e9ecf1",
  paper: "#ffffff",
  alarm: "#d55e00",
  accent: "#0072b2",
  highlight: "#ffe873",
  cells: ["#e3e7ed", "#f1f3f6"],
  series: ["#0072b2", "#e69f00", "#009e73", "#cc79a7", "#6f5bb5", "#8a8a2e"],
  groups: ["#0072b2", "#c8324b", "#009e73", "#e69f00", "#6f5bb5", "#56b4e9", "#8a8a2e", "#cc79a7"],
};

/** @typedef {typeof LIGHT} Palette */

/** @type {Record<"light" | "dark" | "grey", Palette>} */
const PALETTES = {
  light: LIGHT,
  dark: {
    ink: "#e8ecf2",
    muted: "#a7b1c0",
    faint: "#5d6878",
    grid: "#2a323e",
    paper: "#1a2029",
    alarm: "#ff9150",
    accent: "#6cb8ec",
    highlight: "#6b5d12",
    cells: ["#333c49", "#272f3a"],
    series: ["#3f97d8", "#e6c34a", "#22b88d", "#dc8fba", "#a08ff0", "#a9b85a"],
    groups: ["#3f97d8", "#f0647a", "#22b88d", "#e6c34a", "#a08ff0", "#8fd3f7", "#a9b85a", "#dc8fba"],
  },
  grey: {
    ink: "#000000",
    muted: "#444444",
    faint: "#999999",
    grid: "#e6e6e6",
    paper: "#ffffff",
    alarm: "#333333",
    accent: "#000000",
    highlight: "#dddddd",
    cells: ["#e6e6e6", "#f5f5f5"],
    series: ["#555555", "#cccccc", "#888888", "#e0e0e0"],
    // Print keeps no more greys apart than these. Shapes do the rest.
    groups: ["#000000", "#a0a0a0"],
  },
};

const dark = matchMedia("(prefers-color-scheme: dark)");
const onScreen = () => PALETTES[dark.matches ? "dark" : "light"];

/** The colours to draw with now. Read them while drawing, as they change with the theme and for an export. */
export const paint = { ...onScreen() };

dark.addEventListener("change", () => Object.assign(paint, onScreen()));

/** @param {() => void} redraw called when the system turns dark or light */
export const onTheme = (redraw) => dark.addEventListener("change", redraw);

/** @param {number} index */
export const proxyColor = (index) => paint.series[index % paint.series.length];

/**
 * @template T
 * @param {keyof typeof PALETTES} name
 * @param {() => T} draw
 */
export function inPalette(name, draw) {
  Object.assign(paint, PALETTES[name]);
  try {
    return draw();
  } finally {
    Object.assign(paint, onScreen());
  }
}
