/** @import {Scenario} from "./format.js" */
import { viewOf } from "../views.js";
import { checked, storedForm, Unreadable } from "./format.js";

/** A link's fragment is `#v1.` and then the packed scenario. */
const VERSION = 1;
const MOST_BYTES = 64 << 20;

/** Firefox parses no address of more than 1,048,576 characters. */
const LONGEST = 1_048_576;

/** A scenario as JSON, raw-deflated, in URL-safe Base64. @param {Scenario} scenario */
export async function pack(scenario) {
  const json = new Blob([JSON.stringify(storedForm(scenario))]).stream();
  const bytes = new Uint8Array(
    await new Response(json.pipeThrough(new CompressionStream("deflate-raw"))).arrayBuffer(),
  );
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/**
 * @param {Scenario} scenario
 * @returns {Promise<string | undefined>} nothing, if the link would be too long for some browsers
 */
export async function linkTo(scenario) {
  const link = `${new URL(viewOf(scenario).page, location.href)}#v${VERSION}.${await pack(scenario)}`;
  return link.length < LONGEST ? link : undefined;
}

/**
 * @param {string} fragment
 * @param {string} view the one at the link's address
 * @throws {Unreadable}
 */
export async function scenarioInLink(fragment, view) {
  const [, version, payload] = /^#v(\d+)\.(.*)$/.exec(fragment) ?? [];
  if (Number(version) > VERSION) {
    throw new Unreadable(`The link is in format ${version}, and this release of Proxyline reads format ${VERSION}.`);
  }
  try {
    return checked(await unpack(payload), view);
  } catch {
    throw new Unreadable("The link is damaged, perhaps cut short when it was copied.");
  }
}

/** @param {string} payload */
export function unpack(payload) {
  const bytes = Uint8Array.from(atob(payload.replaceAll("-", "+").replaceAll("_", "/")), (char) => char.charCodeAt(0));
  let size = 0;
  const limit = new TransformStream({
    transform(chunk, output) {
      size += chunk.length;
      size > MOST_BYTES ? output.error() : output.enqueue(chunk);
    },
  });
  const json = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate-raw")).pipeThrough(limit);
  return new Response(json).json();
}
