// What the manual passes from one call to the next. Nothing here is run: the build fails if one of them does not fit.
import type { components, paths } from "./target/api.js";

type Api = components["schemas"];
type SurveyQuery = paths["/api/v1/import/survey"]["post"]["parameters"]["query"];

export const importedSurvey = ({ survey }: Api["ImportedSurveyResult"]): Api["SurveyChooseRequest"] => ({
  ...survey,
  seats: 4,
});

export const suggestedColumns = (suggestion: Api["ImportedSurveySuggestion"]): SurveyQuery => {
  const { nameColumn, questionColumn, scales: _words, ...others } = suggestion;
  // These two can be repeated, and the preview suggests at most one value for each.
  return {
    ...others,
    nameColumn: nameColumn ? [nameColumn] : [],
    questionColumn: questionColumn ? [questionColumn] : [],
  };
};

export const chosenRows = (
  survey: Api["ImportedSurvey"],
  best: Api["SurveyCommittee"],
): Api["SurveyVerifyRequest"] => ({
  ...survey,
  proxyRows: best.proxies.map((proxy) => proxy.row),
});

export const importedPositions = (table: Api["ImportResult"]): Api["LetDownRequest"] => ({
  candidates: table.positions,
  candidateNames: table.names,
  voters: table.positions,
  voterWeights: table.weights,
  maxProxies: 4,
});

export const exactProxies = (candidates: string[], answer: Api["Arrangement"]): Api["VerifyRequest"] => ({
  candidates,
  tolerance: answer.tolerance.exact,
  proxies: answer.proxies.map((proxy) => proxy.position.exact),
});

export const exactPoints = (
  candidates: Api["PlanePoint"][],
  answer: Api["PlaneSolution"],
): Api["PlaneVerifyRequest"] => ({
  candidates,
  toleranceSquared: answer.toleranceSquared.exact,
  proxies: answer.proxies.map(({ x, y }) => ({ x: x.exact, y: y.exact })),
});

export const hardInstance = (instance: Api["HardInstance"]): Api["SolveRequest"] => instance;

export const example = ({ request }: Api["Example"]): Api["SolveRequest"] => request;

// @ts-expect-error The types are listed, so a misspelt one does not compile.
export const misspelt = (problem: Api["Problem"]) => problem.type === "urn:proxyline:problem:bussy";
