import { deflateRawSync } from "node:zlib";
import { explore } from "./harness.js";

/** Sides of 4 and 3, and so a diameter of 5. Each corner is the favourite of a quarter of the voters. */
export const RECTANGLE = {
  names: ["A", "B", "C", "D"],
  positions: ["0", "4", "4", "0"],
  secondPositions: ["0", "0", "3", "3"],
  theta: "0.6",
};

/** A share link, made as the docs describe it. */
export const linkTo = (scenario) => `plane.html#v1.${deflateRawSync(JSON.stringify(scenario)).toString("base64url")}`;

/** A test on the map of the rectangle, with some fields changed. */
export const onRectangle = (title, fields, body, options) =>
  explore(title, body, { address: linkTo({ ...RECTANGLE, ...fields }), ...options });

/** Where a point of the rectangle is on the screen. */
export async function screenPoint(explorer, x, y) {
  const origin = await explorer.centreOf('[data-key="candidate-0"]');
  const corner = await explorer.centreOf('[data-key="candidate-2"]');
  return [origin.x + (x / 4) * (corner.x - origin.x), origin.y + (y / 3) * (corner.y - origin.y)];
}

/**
 * Has each first search end as one does that runs out of time, which no real one can be relied on to do: with a proxy on
 * every candidate, and a weak bound. A longer search gets the service's own answer.
 */
export const cutSearchesShort = (page, lowerBound = 2) =>
  page.route("**/plane/solve", async (route) => {
    const { candidates, timeLimitMillis } = route.request().postDataJSON();
    const json = await (await route.fetch()).json();
    const proxies = candidates.map(({ x, y }) => ({ x: { exact: x }, y: { exact: y } }));
    await route.fulfill({ json: timeLimitMillis ? { ...json, proxies, optimal: false, lowerBound } : json });
  });
