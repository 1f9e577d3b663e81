import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const DOCUMENT = String.raw`\documentclass{article}
\usepackage[paperwidth=8in,paperheight=20in,margin=0.5in]{geometry}
\usepackage{tikz}
\pagestyle{empty}
\begin{document}
\newsavebox\exported\sbox\exported{\input{figure}}
\typeout{WIDTH=\the\wd\exported}
\noindent\usebox\exported
\end{document}
`;

/** Sets an exported figure in a plain article with pdfLaTeX, and returns its text and its width in inches. */
export function compiled(tikz) {
  const cwd = mkdtempSync(join(tmpdir(), "proxyline-tikz-"));
  try {
    writeFileSync(join(cwd, "figure.tex"), tikz);
    writeFileSync(join(cwd, "paper.tex"), DOCUMENT);
    const options = ["-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", "paper.tex"];
    const { status, stdout, error } = spawnSync("pdflatex", options, { cwd, encoding: "utf8" });
    assert.equal(status, 0, error ? "Install pdfLaTeX with TikZ, and pdftotext." : stdout.slice(-1500));
    return {
      text: execFileSync("pdftotext", ["-raw", "paper.pdf", "-"], { cwd, encoding: "utf8" }).normalize("NFC"),
      inches: Number(/WIDTH=([\d.]+)pt/.exec(stdout)[1]) / 72.27,
    };
  } finally {
    rmSync(cwd, { recursive: true });
  }
}
