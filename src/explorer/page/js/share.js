/** @import {Scenario} from "./scenario.js" */
import { DEFAULTS } from "./scenario.js";

/** A link's fragment is `#v1.` and then the scenario as JSON, raw-deflated, in URL-safe Base64. */
const VERSION = 1;
const MOST_BYTES = 64 << 20;

/** @type {Record<string, string[] | undefined>} */
const CHOICES = {
  goal: ["theta", "budget"],
  placement: ["unrestricted", "restricted"],
  method: ["optimal", "paper"],
  tieBreak: ["left", "right"],
  rule: ["condorcet", "plurality"],
};

/** @param {Scenario} scenario */
export async function linkTo(scenario) {
  const packed = new Blob([JSON.stringify(scenario)]).stream().pipeThrough(new CompressionStream("deflate-raw"));
  const bytes = new Uint8Array(await new Response(packed).arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return new URL(`#v${VERSION}.${base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}`, location.href)
    .href;
}

/**
 * Restores a scenario, or throws an error whose message is for the user.
 *
 * @param {string} fragment
 * @returns {Promise<Scenario>}
 */
export async function scenarioIn(fragment) {
  const [, version, payload] = /^#v(\d+)\.(.*)$/.exec(fragment) ?? [];
  if (Number(version) > VERSION) {
    throw new Error(`The link is in format ${version}, and this release of Proxyline reads format ${VERSION}.`);
  }
  try {
    return checked(JSON.parse(await unpack(payload)));
  } catch {
    throw new Error("The link is damaged, perhaps cut short when it was copied.");
  }
}

/** @param {string} payload */
function unpack(payload) {
  const bytes = Uint8Array.from(atob(payload.replaceAll("-", "+").replaceAll("_", "/")), (char) => char.charCodeAt(0));
  let size = 0;
  const limit = new TransformStream({
    transform(chunk, output) {
      size += chunk.length;
      size > MOST_BYTES ? output.error() : output.enqueue(chunk);
    },
  });
  const json = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate-raw")).pipeThrough(limit);
  return new Response(json).text();
}

/**
 * @param {Record<string, unknown>} stored
 * @returns {Scenario}
 */
function checked(stored) {
  const scenario = { ...DEFAULTS };
  for (const [field, fallback] of Object.entries(DEFAULTS)) {
    const value = stored[field] ?? fallback;
    const fits = Array.isArray(fallback)
      ? Array.isArray(value) && value.every((item) => typeof item === "string")
      : typeof value === typeof fallback && (CHOICES[field]?.includes(String(value)) ?? true);
    if (!fits) {
      throw new TypeError(field);
    }
    Object.assign(scenario, { [field]: value });
  }
  if (scenario.names.length !== scenario.positions.length) {
    throw new TypeError("names");
  }
  return scenario;
}
