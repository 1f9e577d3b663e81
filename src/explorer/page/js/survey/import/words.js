// The order of the usual English words of a scale, to start from.

/** @param {string} word */
export const plainWord = (word) => word.toLowerCase().replace(/[’`]/g, "'").replace(/\s+/g, " ").trim();

const NO_ANSWER =
  /^(i )?(do ?n[o']?t know|dk|not applicable|n\/a|no (answer|opinion|response)|(can'?t|cannot|prefer not to|(would )?rather not) (say|answer)|refused?|skip(ped)?|absent|not voting)\b/;
const MIDDLE =
  /^(neutral|undecided|unsure|not sure|maybe|abstain|indifferent|mixed|average|fair|ok(ay)?|about right|(about |stay )?the same|no change)$|^neither\b|\bnor\b/;
/** Scales that only rise. */
const RUNGS = [
  [
    "never",
    "rarely|seldom|hardly ever|almost never",
    "occasionally",
    "sometimes",
    "often|frequently",
    "very often|usually|mostly|almost always",
    "always",
  ],
  [
    "not at all( \\w+)?|none",
    "not( very| so| too| really)? \\w+",
    "(a little|slightly)( \\w+)?",
    "(somewhat|some|moderately|fairly)( \\w+)?",
    "(quite|a lot)( \\w+)?|important",
    "very( \\w+)?|a great deal",
    "(extremely|completely)( \\w+)?|essential",
  ],
].map((rungs) => rungs.map((rung) => new RegExp(`^(${rung})$`)));
const AGAINST =
  /\b(dis\w+|un(likely|important|happy|favou?rable|satisf\w+|acceptable)|oppos\w+|against|no|n|nay|not|poor|bad|worse|less|lower|low|false|decrease|reject)\b/;
const FOR =
  /\b(agree\w*|approv\w+|satisf\w+|likely|important|happy|favou?r\w*|acceptable|support\w*|for|yes|y|yea|aye|good|better|more|higher|high|true|increase|accept|definitely|probably)\b/;
const STRONG = /\b(strongly|very|completely|totally|fully|extremely|definitely|entirely|much)\b/;
const WEAK = /\b(somewhat|slightly|rather|mostly|partly|tend|lean|fairly|probably|mildly|little)\b/;

/** The number in a word such as "10 - far right" or "Agree (4)". @param {string} word */
export const numberIn = (word) =>
  (/^\s*(-?\d+(?:\.\d+)?)(?![\d,.]\d|\d)/.exec(word) ?? /\((-?\d+)\)\s*$/.exec(word))?.[1];

/** @param {string} word */
export const meansNoAnswer = (word) => NO_ANSWER.test(plainWord(word));

/** Words that scales of any subject share. @param {string} word */
export const isCommon = (word) => meansNoAnswer(word) || MIDDLE.test(plainWord(word)) || plainWord(word) === "other";

/** Where a word stands on a scale from against to for. @param {string} word */
function leaning(word) {
  const sign = AGAINST.test(word) ? -1 : FOR.test(word) ? 1 : undefined;
  const strength = STRONG.test(word) ? 3 : WEAK.test(word) ? 1 : 2;
  return MIDDLE.test(word) ? 0 : ({ excellent: 4, terrible: -4 }[word] ?? (sign && sign * strength));
}

/**
 * @param {string[]} words
 * @returns {string[] | undefined} from least to most, or nothing if they are not of a known scale
 */
export function inUsualOrder(words) {
  /** @type {((word: string) => number | undefined)[]} */
  const scorers = [
    (word) => (numberIn(word) === undefined ? undefined : Number(numberIn(word))),
    leaning,
    ...RUNGS.map(
      (rungs) => (/** @type {string} */ word) =>
        rungs.some((rung) => rung.test(word)) ? rungs.findIndex((rung) => rung.test(word)) : undefined,
    ),
  ];
  // A scale with "not at all" or "not very" has no opposite end, whatever its other words suggest.
  const rises = words.some((word) => /^not (?!sure)/.test(plainWord(word)));
  const scores = scorers
    .filter((scorer) => !(rises && scorer === leaning))
    .map((scorer) => new Map(words.map((word) => [word, scorer(plainWord(word))])))
    .find((scored) => [...scored.values()].every((score) => typeof score === "number"));
  return scores && words.toSorted((a, b) => Number(scores.get(a)) - Number(scores.get(b)));
}
