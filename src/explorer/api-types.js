// Writes the API's schemas as TypeScript types, so that `tsc` checks the page against the published document.
import { readFileSync, writeFileSync } from "node:fs";
import { compile } from "json-schema-to-typescript";

const document = readFileSync(new URL("../../openapi/proxyline.json", import.meta.url), "utf8");
const { schemas } = JSON.parse(document.replaceAll("#/components/schemas/", "#/definitions/"), (key, value) =>
  // A description beside a reference would make the generator copy the type under a new name.
  key !== "properties" && value?.$ref ? { $ref: value.$ref } : value,
).components;
const options = { unreachableDefinitions: true, additionalProperties: false, ignoreMinAndMaxItems: true };
const types = await compile({ type: "object", definitions: schemas }, "Schemas", options);
writeFileSync(new URL("api.d.ts", import.meta.url), `${types}\nexport as namespace Api;\n`);
