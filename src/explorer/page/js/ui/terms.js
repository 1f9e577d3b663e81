import { GLOSSARY } from "../text/glossary.js";
import { capitalised } from "../text/words.js";
import { keyed, make, strong } from "./dom.js";

const bubble = make("aside", { id: "meaning", ariaLabel: "Explanation", hidden: true });
const announcer = make("div", { role: "status" });
bubble.append(announcer);
document.body.append(bubble);

/** @type {HTMLElement | undefined} */
let asking;

/**
 * A word in a sentence that explains itself when it is pressed, as any `<button data-term="…">` does.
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
  announcer.replaceChildren(strong(`${capitalised(name)}. `), GLOSSARY[name] ?? "");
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
