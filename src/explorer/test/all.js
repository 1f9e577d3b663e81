import { readdirSync } from "node:fs";

// Running every test in one process lets them share a jar and a browser.
const files = readdirSync(new URL(".", import.meta.url)).filter((name) => name.endsWith(".test.js"));
await Promise.all(files.map((name) => import(`./${name}`)));
