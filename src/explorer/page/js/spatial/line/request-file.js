import { textOfEntries, textOfNames } from "../scenario/lists.js";

/** @typedef {Record<string, unknown>} Json */

/** @param {unknown} value */
const objectOf = (value) => /** @type {Json} */ (typeof value === "object" && value !== null ? value : {});

/**
 * @param {unknown} value
 * @returns {string[]}
 */
function stringsOf(value = []) {
  if (value !== null && !(Array.isArray(value) && value.every((item) => typeof item === "string"))) {
    throw new TypeError("one of its lists cannot be read");
  }
  return value ?? [];
}

/** @type {(positions: unknown, names?: unknown) => string} */
function textOf(positions, names) {
  const given = stringsOf(names);
  // A space inside a number, as in "1 / 3", would split it in two.
  return textOfEntries(
    stringsOf(positions).map((position, i) => ({ x: position.replace(/\s/g, ""), name: given[i] ?? "" })),
  );
}

/** @param {unknown} value the service reads its choices in any letter case */
const choiceOf = (value) => (typeof value === "string" ? value.toLowerCase() : value);

/**
 * Reads the JSON export of the first release, `{route, request, response}`, or a request by itself.
 *
 * @param {Json} json
 * @returns {Json | undefined} the fields of a scenario
 */
export function fieldsInExport(json) {
  const request = objectOf(json.request ?? json);
  const { candidates, theta, tolerance, maxProxies } = request;
  // A list of records by that name is a table.
  if (!Array.isArray(candidates) || typeof candidates[0] === "object") {
    return undefined;
  }
  const positions = stringsOf(candidates);
  const names = stringsOf(request.candidateNames);
  const range = objectOf(request.proxyRange);
  const answered = objectOf(json.response).proxies;
  const constructed = json.route === "/api/v1/approximate" ? "paper" : "optimal";
  const given = maxProxies ? "budget" : "theta";
  return {
    positions,
    names: names.length > 0 ? names : positions.map(() => ""),
    fillSeats: json.route === "/api/v1/minimize-let-down",
    goal: theta ? "theta" : tolerance ? "tolerance" : given,
    theta,
    tolerance,
    budget: maxProxies,
    placement: choiceOf(request.placement),
    method: choiceOf(request.construction) ?? constructed,
    tieBreak: choiceOf(request.tieBreak),
    tieExceptions: textOf(request.tieExceptions),
    margin: request.margin,
    topK: request.topK,
    sites: textOf(request.sites, request.siteNames),
    fixedProxies: textOf(request.fixedProxies, request.fixedProxyNames),
    rangeFrom: range.from,
    rangeTo: range.to,
    maxVoterDistance: request.maxVoterDistance,
    ownProxies: textOf(request.proxies),
    savedProxies:
      Array.isArray(answered) && !request.proxies
        ? textOf(answered.map((proxy) => objectOf(objectOf(proxy).position).exact))
        : "",
    showProof: request.prove,
    voters: textOf(request.voters),
    voterWeights: textOf(request.voterWeights),
    voterNames: textOfNames(stringsOf(request.voterNames)),
    rule: choiceOf(request.rule),
  };
}
