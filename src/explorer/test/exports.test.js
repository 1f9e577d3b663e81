import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { gzipSync } from "node:zlib";
import { measured, SIZES } from "./figures.js";
import { explore } from "./harness.js";
import { compiled } from "./latex.js";

const LONG = "Christlich Demokratische Union Deutschlands";

async function rename(explorer, names) {
  for (const [index, name] of names.entries()) {
    await explorer.fill(`#names-${index}`, name);
  }
}

explore("the line and the curve are legible and whole at every size", async (explorer, page) => {
  await explorer.fill("#names-4", LONG);
  await explorer.choose("placement", "restricted");
  for (const [opener, wanted] of Object.entries({
    "#export-figure": [LONG, "P6 P7 P8", "10% of the span", "Left (0) to right (10)"],
    "#export-curve": ["Tolerance, of the span", "Proxies", "worst case"],
  })) {
    await explorer.click(opener);
    for (const [size, inches] of Object.entries(SIZES)) {
      await explorer.choose("size", size);
      const figure = await measured(page, await explorer.download("#publish-svg"));
      assert.ok(Math.abs(figure.inches - inches) < 0.01);
      assert.deepEqual(
        figure.texts.filter((text) => !text.inside || text.points < 6.95),
        [],
      );
      assert.deepEqual(
        [...wanted, "chosen from the candidates"].filter((words) => !figure.words.includes(words)),
        [],
      );
      assert.match(figure.title, /chosen from the candidates/);
    }
    await explorer.press("Escape");
  }
});

explore(
  "a figure prints light from a dark page, and in grey on request",
  async (explorer, page) => {
    const coloursIn = (svg) => [...new Set(svg.match(/#[0-9a-f]{6}/g))];
    await explorer.fill("#ownProxies", "1 3 5 7 9");
    await explorer.click("#export-figure");
    assert.match(await explorer.download("#publish-svg"), /<rect [^>]*fill="#ffffff"/);
    await explorer.choose("ink", "grey");
    await explorer.fill("#axis-title-1", "Ideology");
    const svg = await explorer.download("#publish-svg");
    assert.deepEqual(
      coloursIn(svg).filter((colour) => !/^#(..)\1\1$/.test(colour)),
      [],
    );
    assert.match(svg, />Ideology</);
    assert.equal(await page.getAttribute("#figure svg > g", "fill"), "#e8ecf2");
  },
  { colorScheme: "dark" },
);

explore("a PNG has the pixels and the density of its size", async (explorer) => {
  await explorer.click("#export-figure");
  for (const [size, dpi] of Object.entries({ column: 600, slide: 300 })) {
    await explorer.choose("size", size);
    const png = await explorer.download("#publish-png", null);
    const at = png.indexOf("pHYs");
    assert.equal(png.readUInt32BE(16), Math.round(SIZES[size] * dpi));
    assert.equal(Math.round(png.readUInt32BE(at + 4) * 0.0254), dpi);
    // A gzip file ends in the same kind of checksum, and then the length.
    const zipped = gzipSync(png.subarray(at, at + 13));
    assert.equal(png.readUInt32BE(at + 13), zipped.readUInt32LE(zipped.length - 8));
    assert.ok(png.length > 30_000, "the picture is blank");
  }
});

explore("LaTeX compiles the TikZ at every size, and names stay text", async (explorer) => {
  const names = [String.raw`A&B_50% \input{x}`, "$#~^<>|}", "^^5cend --", "Féin Grüne", "自民 Łą đ"];
  await rename(explorer, names);
  await explorer.fill("#ownProxies", "1 3 5 7 9");
  const squeezed = (text) => text.replace(/\s/g, "");
  for (const [opener, wanted] of Object.entries({
    "#export-figure": [...names.slice(0, 3), "[U+81EA]", "let down"],
    "#export-curve": ["worst case"],
  })) {
    await explorer.click(opener);
    for (const [size, inches] of Object.entries({ ...SIZES, slide: 5.5 })) {
      await explorer.choose("size", size);
      const pdf = compiled(await explorer.download("#publish-tikz"));
      assert.ok(Math.abs(pdf.inches - inches) < 0.02, `${pdf.inches} inches`);
      assert.deepEqual(
        wanted.filter((words) => !squeezed(pdf.text).includes(squeezed(words))),
        [],
        pdf.text,
      );
    }
    await explorer.press("Escape");
  }
});

explore(
  "LaTeX compiles every mark of the figure, zoomed in too",
  async (explorer) => {
    for (const [field, value] of Object.entries({
      margin: "0.1",
      fixedProxies: "Chair: 5.9",
      rangeFrom: "0",
      rangeTo: "10",
    })) {
      await explorer.fill(`#${field}`, value);
    }
    for (const control of ["#show-proof", "#show-layers", "#search", "#zoom-in", "#export-figure"]) {
      await explorer.click(control);
    }
    assert.match(compiled(await explorer.download("#publish-tikz")).text, /Chair[\s\S]*F5[\s\S]*witness/);
  },
  { refusals: true },
);

explore("exports hold the answer, and names stay text", async (explorer, page) => {
  const script = "<script>alert(1)</script>";
  await explorer.offerFile(
    "request.json",
    JSON.stringify({ candidates: [0, 5, 10], candidateNames: [script, "=1+1", "it's $(false)\u0001"], theta: "1/10" }),
  );
  assert.ok((await explorer.text("#proxy-table")).includes(script));

  const csv = (await explorer.download("#export-csv")).trim().split("\n");
  assert.equal(csv.length, 4);
  assert.equal(csv[2], "2,5,5,'=1+1,5,5,15/2,7.5");

  const { response } = await explorer.saved();
  assert.deepEqual(response.proxies[1].favorite.names, ["=1+1"]);
  const command = await explorer.copied("#copy-curl");
  assert.deepEqual(JSON.parse(execFileSync("sh", ["-c", command], { stdio: "pipe" })), response);

  await explorer.click("#export-figure");
  const figure = await measured(page, await explorer.download("#publish-svg"));
  assert.equal(figure.foreign, 0);
  assert.ok(figure.words.replaceAll(" ", "").includes(script));
});
