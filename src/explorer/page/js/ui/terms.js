import { byId, make, strong } from "./dom.js";
import { capitalised } from "./words.js";

const bubble = byId("meaning");

/** @type {HTMLElement | undefined} */
let asking;

/**
 * A word in a sentence that explains itself when it is pressed, as any `<button data-term="…">` does.
 *
 * @param {string} name
 * @param {string} [text] the word as the sentence has it
 */
export function term(name, text = name) {
  const word = make("button", { type: "button", key: `term-${name}` }, text);
  word.dataset.term = name;
  return word;
}

function close() {
  asking?.removeAttribute("aria-expanded");
  asking = undefined;
  bubble.hidden = true;
}

/** @type {(word: HTMLElement, glossary: Record<string, string | undefined>) => void} */
function explain(word, glossary) {
  const name = word.dataset.term ?? "";
  asking = word;
  word.setAttribute("aria-expanded", "true");
  bubble.hidden = false;
  byId("meaning-text").replaceChildren(strong(`${capitalised(name)}. `), glossary[name] ?? "");
  const { left, top, bottom } = word.getBoundingClientRect();
  const below = bottom + bubble.offsetHeight + 12 < innerHeight;
  bubble.style.left = `${scrollX + Math.max(8, Math.min(left, document.documentElement.clientWidth - bubble.offsetWidth - 8))}px`;
  bubble.style.top = `${scrollY + (below ? bottom + 6 : top - bubble.offsetHeight - 6)}px`;
}

/** @param {Record<string, string | undefined>} glossary what each term means */
export function startTerms(glossary) {
  document.addEventListener("click", ({ target }) => {
    const word = target instanceof Element ? target.closest("[data-term]") : null;
    const again = word === asking;
    if (!(target instanceof Node && bubble.contains(target))) {
      close();
    }
    if (word instanceof HTMLElement && !again) {
      explain(word, glossary);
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
}
