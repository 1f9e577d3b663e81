// Routes, requests and answers are all typed from the OpenAPI document: npm ci && npm run build && npm start
import createClient from "openapi-fetch";
import type { components, paths } from "./target/api.js";

const service = createClient<paths>({ baseUrl: process.env.PROXYLINE_URL ?? "http://localhost:8080" });

const body: components["schemas"]["SolveRequest"] = {
  // Strings keep every number exact.
  candidates: ["0", "0.35", "0.65", "1"],
  candidateNames: ["Left", "Greens", "Liberals", "Right"],
  theta: "1/3",
};

// Aborting a call also stops the work on the service.
const { data, error } = await service.POST("/api/v1/solve", { body, signal: AbortSignal.timeout(60_000) });
if (error) {
  throw new Error(error.detail);
}
for (const { position, favorite } of data.proxies) {
  console.log(position.exact, ...favorite.names);
}
