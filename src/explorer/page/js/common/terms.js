import { keyed, make, strong } from "./dom.js";
import { capitalised } from "./words.js";

/** The terms that mean the same in every view. */
const COMMON = {
  proxy:
    "A delegate with a place of its own. Each voter hands their vote to the nearest proxy, who casts it for its own favourite.",
  favourite: "The candidate nearest to a voter, or to a proxy.",
  gap: "The distance between a voter’s favourite and their proxy’s favourite. It is 0 when the proxy votes as the voter would have.",
  tolerance: "The largest gap that is accepted, in the units of the scale.",
  "let down": "A voter is let down when their gap is larger than the tolerance.",
};

const meanings = new Map(Object.entries(COMMON));
const bubble = make("aside", { id: "meaning", ariaLabel: "Explanation", hidden: true });
const announcer = make("div", { role: "status" });
bubble.append(announcer);
document.body.append(bubble);

/** @type {HTMLElement | undefined} */
let asking;

/**
 * Teaches the page the terms of its view. A `<button data-term="…">` then explains one when it is pressed.
 *
 * @param {Record<string, string>} glossary
 */
export function defineTerms(glossary) {
  for (const [name, meaning] of Object.entries(glossary)) {
    meanings.set(name, meaning);
  }
}

/**
 * A word in a sentence that explains itself.
 *
 * @param {string} name
 * @param {string} [text] the word as the sentence has it
 */
export function term(name, text = name) {
  const word = keyed(`term-${name}`, make("button", { type: "button" }, text));
  word.dataset.term = name;
  return word;
}

function close() {
  asking?.removeAttribute("aria-expanded");
  asking = undefined;
  bubble.hidden = true;
}

/** @param {HTMLElement} word */
function explain(word) {
  const name = word.dataset.term ?? "";
  asking = word;
  word.setAttribute("aria-expanded", "true");
  bubble.hidden = false;
  announcer.replaceChildren(strong(`${capitalised(name)}. `), meanings.get(name) ?? "");
  const { left, top, bottom } = word.getBoundingClientRect();
  const below = bottom + bubble.offsetHeight + 12 < innerHeight;
  bubble.style.left = `${scrollX + Math.max(8, Math.min(left, document.documentElement.clientWidth - bubble.offsetWidth - 8))}px`;
  bubble.style.top = `${scrollY + (below ? bottom + 6 : top - bubble.offsetHeight - 6)}px`;
}

document.addEventListener("click", ({ target }) => {
  const word = target instanceof Element ? target.closest("[data-term]") : null;
  const again = word === asking;
  if (!(target instanceof Node && bubble.contains(target))) {
    close();
  }
  if (word instanceof HTMLElement && !again) {
    explain(word);
  }
});
document.addEventListener("keydown", (event) => {
  if (asking && event.key === "Escape") {
    event.preventDefault();
  }
  if (event.key === "Escape" || event.key === "Tab") {
    close();
  }
});
