/** Turns any text into LaTeX that prints it and does nothing else, under pdfLaTeX as under a Unicode engine. */

const GREEK =
  "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi . pi rho varsigma sigma tau upsilon varphi chi psi omega";

/** @type {Record<string, string | undefined>} */
const SYMBOLS = {
  ...Object.fromEntries(
    GREEK.split(" ").map((name, i) => [String.fromCodePoint(0x3b1 + i), name === "." ? "o" : `$\\${name}$`]),
  ),
  // The typewriter font has these in their ASCII places, whatever the document's font encoding.
  ...Object.fromEntries([...'\\{}_^~"<>|'].map((char) => [char, `\\texttt{\\symbol{${char.charCodeAt(0)}}}`])),
  "&": "\\&",
  "%": "\\%",
  "#": "\\#",
  $: "\\symbol{36}",
  // Braces keep these out of ligatures, and out of what packages read as options.
  "-": "-{}",
  "'": "'{}",
  "`": "{}`{}",
  ",": ",{}",
  "\u00a0": "~",
  "−": "$-$",
  "±": "$\\pm$",
  "≈": "$\\approx$",
  "→": "$\\rightarrow$",
  "·": "$\\cdot$",
  "…": "\\dots{}",
  "–": "--{}",
  "—": "---{}",
  "‘": "{}`{}",
  "’": "'{}",
  "“": "{}``{}",
  "”": "''{}",
  "¡": "!`",
  "¿": "?`",
  ß: "\\ss{}",
  æ: "\\ae{}",
  Æ: "\\AE{}",
  œ: "\\oe{}",
  Œ: "\\OE{}",
  ø: "\\o{}",
  Ø: "\\O{}",
  ł: "\\l{}",
  Ł: "\\L{}",
  ı: "\\i{}",
};

/** Letters that only some font encodings have, each with its command and a stand-in. @type {Record<string, string[] | undefined>} */
const RARE = {
  đ: ["dj", "d"],
  Đ: ["DJ", "D"],
  ð: ["dh", "d"],
  Ð: ["DH", "D"],
  þ: ["th", "th"],
  Þ: ["TH", "Th"],
};

/** @type {Record<string, string | undefined>} */
const ACCENTS = {
  "\u0300": "`",
  "\u0301": "'",
  "\u0302": "^",
  "\u0303": "~",
  "\u0304": "=",
  "\u0306": "u",
  "\u0307": ".",
  "\u0308": '"',
  "\u030a": "r",
  "\u030b": "H",
  "\u030c": "v",
  "\u0323": "d",
  "\u0326": "textcommabelow",
  "\u0327": "c",
};
const OGONEK = "\u0328";

/** @type {(command: string, argument: string, standIn: string) => string} */
const ifEncoded = (command, argument, standIn) =>
  `\\ifcsname\\encodingdefault\\string\\${command}\\endcsname\\${command}{${argument}}\\else ${standIn}\\fi{}`;

/**
 * @param {string} char
 * @returns {string | undefined} nothing, if pdfLaTeX's fonts lack it
 */
function known(char) {
  const [base, mark, ...more] = char.normalize("NFD");
  const rare = RARE[char];
  if (SYMBOLS[char] || /^[ -~]$/.test(char)) {
    return SYMBOLS[char] ?? char;
  }
  if (rare) {
    return ifEncoded(rare[0], "", rare[1]);
  }
  if (!/[A-Za-z]/.test(base) || more.length > 0) {
    return undefined;
  }
  return mark === OGONEK ? ifEncoded("k", base, base) : ACCENTS[mark] && `\\${ACCENTS[mark]}{${base}}`;
}

/** @param {string} text */
const lettersOf = (text) => [...text.normalize("NFC").replace(/[\p{C}\p{Zl}\p{Zp}]/gu, " ")];

/** @param {string} text */
export const needsUnicodeEngine = (text) => lettersOf(text).some((char) => known(char) === undefined);

/** @param {string} text */
export function texOf(text) {
  /** @param {string} char */
  const unknown = (char) => {
    const [base] = char.normalize("NFD");
    const standIn = /[A-Za-z]/.test(base) ? base : `[U+${char.codePointAt(0)?.toString(16).toUpperCase()}]`;
    return `\\ifdefined\\Umathchar ${char}\\else ${standIn}\\fi{}`;
  };
  return lettersOf(text)
    .map((char) => known(char) ?? unknown(char))
    .join("");
}
