import assert from "node:assert/strict";
import { home } from "./harness.js";

// Checks a headline against the service, with a request that is made from the stored scenario and with none of the page's code.

const words = (text) => text.split(/\s+/).filter(Boolean);
const percent = (share) => `${Number((100 * share).toFixed(1))}%`;

/** The request for a stored scenario of the line or the map, and what the headline must then begin with. */
function spatialCheck({ view, positions, secondPositions, theta, budget, goal, fillSeats, ...stored }) {
  const plane = view === "plane";
  const point = (x, y) => (plane ? { x, y } : x);
  const places = (text) => {
    const all = [...text.matchAll(/\((\S+), (\S+)\)|(?<=^|\s)(-?[\d./]+)(?=\s|$)/g)].filter(([, x]) => x || !plane);
    return all.length > 0 ? all.map(([, x, y, alone]) => point(x ?? alone, y)) : undefined;
  };
  const [xs, ys, weights] = [stored.voters, stored.secondVoters, stored.voterWeights].map(words);
  const counted = fillSeats && (plane ? ys : xs).length > 0;
  const sites = places(stored.sites);
  const data = {
    candidates: positions.map((x, i) => point(x, secondPositions[i])),
    sites,
    fixedProxies: places(stored.fixedProxies),
    placement: plane ? undefined : sites || fillSeats ? "restricted" : stored.placement,
    tieBreak: plane || stored.askAboutTies ? undefined : stored.tieBreak,
    theta: goal === "budget" ? undefined : theta,
    maxProxies: goal === "budget" || fillSeats ? budget : undefined,
    voters: counted ? xs.map((x, i) => point(x, ys[i])) : undefined,
    voterWeights: counted && weights.length > 0 ? weights : undefined,
  };
  const route =
    (plane ? "plane/" : "") + (goal === "budget" ? "minimize-theta" : fillSeats ? "minimize-let-down" : "solve");
  const holds = (claim, answer) => {
    if (goal === "budget") {
      const least = 100 * (plane ? answer.tolerance / answer.diameter : answer.theta.approx);
      const said = Number(/tolerance is ([\d.]+)%/.exec(claim)?.[1]);
      return said >= least - 1e-9 && said < least + 0.1001;
    }
    if (!fillSeats) {
      return claim.startsWith(`${answer.proxies.length} prox`);
    }
    const share = counted ? answer.letDownWeight.approx / answer.totalWeight.approx : answer.letDownShare.approx;
    const said = / down (none|nobody)/.test(claim)
      ? 0
      : Number(/ down (?:voters on )?(?:over |almost )?([\d.]+)%/.exec(claim)?.[1]);
    return Math.abs(said - 100 * share) < 0.1001;
  };
  return { route, data, holds };
}

function surveyCheck({ members, budget, seated, maxProxyShare, votes }) {
  const data = {
    answers: members.answers.map((row) => words(row).map((cell) => (cell === "?" ? null : cell))),
    questions: members.questions.map((question) => ({ from: 0, to: question.words.length - 1 })),
    names: members.names.length > 0 ? members.names : undefined,
    seats: budget,
    fixedRows: seated.length > 0 ? seated : undefined,
    votes,
    maxProxyShare: (votes === "weighted" && maxProxyShare) || undefined,
  };
  const holds = (claim, { loss }) => claim.includes(`by ${percent(loss.approx)} on`);
  return { route: "survey/choose", data, holds };
}

/** Checks that the page shows the scenario that is kept, and says of it what the service says. */
export async function assertAgrees(page, stored, refused) {
  const shown = await page.evaluate(() => ({
    about: document.querySelector("#about").textContent,
    claim: document.querySelector("#claim").textContent.replace(/\s+/g, " "),
    withdrawn: document.body.classList.contains("withdrawn"),
    fields: ["budget", "sites", "fixedProxies"].map((id) => document.getElementById(id).value),
    view: document.body.dataset.view,
  }));
  assert.ok(shown.about.startsWith(stored.title), `“${shown.about}” stands over ${stored.title}`);
  assert.equal(shown.view, stored.view);
  assert.deepEqual(shown.fields, [stored.budget, stored.sites ?? "", stored.fixedProxies ?? ""]);
  if (stored.view === "plane" && stored.secondPositions.length === 0) {
    assert.match(shown.claim, /^The plane needs two coordinates/);
    return false;
  }
  if (/^Do the \w+ belong/.test(shown.claim)) {
    assert.ok(stored.doubts.length > 0 && shown.withdrawn, shown.claim);
    return false;
  }
  const { route, data, holds } = (stored.view === "survey" ? surveyCheck : spatialCheck)(stored);
  const response = await page.request.post(`${home}api/v1/${route}`, { data });
  if (!response.ok() || (refused && shown.withdrawn)) {
    assert.match(shown.claim, /^No (answer|arrangement|delegates)/);
    return false;
  }
  assert.ok(holds(shown.claim, await response.json()), `${shown.claim}\n${JSON.stringify(data)}`);
  return true;
}
