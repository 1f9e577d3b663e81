/** @import {Choices} from "../../shell/importer/choices.js" */
/** @import {Scale} from "./scales.js" */
import { read } from "../../shell/importer/importer.js";
import { button, keyed, make, setUsable } from "../../ui/dom.js";
import { count, listed } from "../../ui/words.js";
import { MOST_WORDS, plainWord } from "./scales.js";

/**
 * A scale's words in order, with the means to move one, or to count it as no answer.
 *
 * @type {(scale: Scale, questions: {name: string}[], choices: Choices) => HTMLElement}
 */
export function scaleEditor(scale, questions, choices) {
  const { key, columns, numeric, ordered, words, ignored, ends, waits } = scale;
  /** @type {(list: string, items: string[]) => void} */
  const set = (list, items) => {
    choices.lists.set(`${list} ${key}`, items);
    read();
  };
  /** @type {(word: string, place: number, step: number) => HTMLElement} */
  const mover = (word, place, step) => {
    const possible = words[place + step] !== undefined;
    const move = () => possible && set("order", words.with(place, words[place + step]).with(place + step, word));
    const element = button(step < 0 ? "‹" : "›", move, { ariaLabel: `Move ${word} ${step < 0 ? "earlier" : "later"}` });
    setUsable(element, possible);
    return keyed(`move ${step} ${word} ${key}`, element);
  };
  const chips = words.map((word, place) => {
    const drop = button("×", () => set("ignored", [...ignored, word]), {
      ariaLabel: `Count ${word} as no answer`,
      title: "Count as no answer",
    });
    return make(
      "li",
      { className: "chip" },
      word,
      ...(ordered ? [mover(word, place, -1), mover(word, place, 1)] : []),
      keyed(`flip ${word} ${key}`, drop),
    );
  });
  const back = ignored.map((word) => {
    const others = ignored.filter((other) => other !== word);
    const look = { className: "small", ariaLabel: `Count ${word} as an answer` };
    return keyed(
      `flip ${word} ${key}`,
      button(word, () => set("ignored", others), look),
    );
  });
  const tick = keyed(`ordered ${key}`, make("input", { type: "checkbox", checked: ordered }));
  tick.addEventListener("change", () => {
    choices.picked[`ordered ${key}`] = tick.checked ? "scale" : "choice";
    scale.kindKeys.forEach((one) => void delete choices.picked[one]);
    read();
  });
  const endFields = ["from", "to"].map((label, end) => {
    const field = keyed(
      `${label} ${key}`,
      make("input", { value: ends[end], placeholder: words.at(-end) ?? "", size: 4 }),
    );
    field.addEventListener("change", () => set("ends", ends.with(end, field.value.trim())));
    return make("label", { className: "end-of-scale" }, label, field);
  });
  const missing = keyed(
    `add ${key}`,
    make("input", { ariaLabel: "A step that nobody chose", placeholder: "A step that nobody chose" }),
  );
  missing.addEventListener("change", () => {
    const word = missing.value.trim();
    const isNew = word && ![...words, ...ignored].some((other) => plainWord(other) === plainWord(word));
    isNew && set("added", [...(choices.lists.get(`added ${key}`) ?? []), word]);
  });
  const confirm = () => {
    choices.picked[`confirmed ${key}`] = "yes";
    read();
  };
  const demand = numeric
    ? make("span", { className: "error" }, "The ends must be numbers that take in every answer.")
    : keyed(`ordered ${key}`, button("This order is right", confirm, { className: "primary" }));
  const which = columns.length === 1 ? `“${questions[columns[0]].name}”` : count(columns.length, "question");
  const few = words.length > 0 && words.length <= MOST_WORDS;
  const hint = !few
    ? ""
    : ordered
      ? numeric
        ? "‹ and › put the codes in another order, and × counts one as no answer."
        : "They should run from one extreme to the other. ‹ and › move a word, and × counts it as no answer."
      : "Two of them are either the same or different.";
  return make(
    "fieldset",
    { className: "scale" },
    make("legend", { title: listed(columns.map((column) => questions[column].name)) }, `The answers to ${which}`),
    few
      ? make("ol", { className: "row" }, ...chips)
      : make(
          "p",
          {},
          numeric
            ? "They are numbers."
            : `They are ${count(words.length, "different text")}. If this is free text, untick the question.`,
        ),
    make(
      "div",
      { className: "row" },
      few || numeric ? make("label", { className: "tick" }, tick, "They have an order") : "",
      ...(ordered ? (numeric ? endFields : [missing]) : []),
      make("span", { className: "muted" }, hint),
      waits ? demand : "",
      ...(back.length > 0 ? [make("span", { className: "muted end" }, "Counted as no answer:"), ...back] : []),
    ),
  );
}
