/** The d3 bundle, which the page loads as a plain script before its modules. */
export const d3 = /** @type {typeof import("d3")} */ (Reflect.get(globalThis, "d3"));
