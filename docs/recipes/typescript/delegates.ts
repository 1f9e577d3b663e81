// From a file of answers to its delegates: npm ci && npm run build && npm run delegates ../../survey/form.csv 4
import { readFile } from "node:fs/promises";
import createClient from "openapi-fetch";
import type { paths } from "./target/api.js";

const service = createClient<paths>({ baseUrl: process.env.PROXYLINE_URL ?? "http://localhost:8080" });
const [file, seats] = process.argv.slice(2);

const { data: imported, error: unreadable } = await service.POST("/api/v1/import/survey", {
  // Put in your own columns.
  params: { query: { nameColumn: ["Member"], answerColumns: ["Dues should rise..Shorten the season"] } },
  // The file goes as it is, and not as JSON.
  body: await readFile(file, "utf8"),
  bodySerializer: (text) => text,
  headers: { "Content-Type": "text/csv" },
});
if (unreadable) {
  throw new Error(unreadable.detail);
}

const { data: committee, error } = await service.POST("/api/v1/survey/choose", {
  body: { ...imported.survey, seats: Number(seats) },
});
if (error) {
  throw new Error(error.detail);
}
for (const { name, weight } of committee.proxies) {
  console.log(name, "speaks for", weight.exact);
}
