/** @import {Choices} from "../../shell/importer/choices.js" */
/** @import {Scale} from "./scales.js" */
import { read } from "../../shell/importer/importer.js";
import { button, make, muted, para, setUsable } from "../../ui/dom.js";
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
    const [sign, way] = step < 0 ? ["‹", "earlier"] : ["›", "later"];
    const element = button(sign, move, { key: `move ${step} ${word} ${key}`, ariaLabel: `Move ${word} ${way}` });
    setUsable(element, possible);
    return element;
  };
  const chips = words.map((word, place) => {
    const look = { key: `flip ${word} ${key}`, ariaLabel: `Count ${word} as no answer`, title: "Count as no answer" };
    const drop = button("×", () => set("ignored", [...ignored, word]), look);
    return make("li", { className: "chip" }, word, ordered && [mover(word, place, -1), mover(word, place, 1)], drop);
  });
  const back = ignored.map((word) => {
    const others = ignored.filter((other) => other !== word);
    const look = { key: `flip ${word} ${key}`, className: "small", ariaLabel: `Count ${word} as an answer` };
    return button(word, () => set("ignored", others), look);
  });
  const tick = make("input", { key: `ordered ${key}`, type: "checkbox", checked: ordered });
  tick.addEventListener("change", () => {
    choices.picked[`ordered ${key}`] = tick.checked ? "scale" : "choice";
    scale.kindKeys.forEach((one) => void delete choices.picked[one]);
    read();
  });
  const endFields = ["from", "to"].map((label, end) => {
    const field = make("input", {
      key: `${label} ${key}`,
      value: ends[end],
      placeholder: words.at(-end) ?? "",
      size: 4,
    });
    field.addEventListener("change", () => set("ends", ends.with(end, field.value.trim())));
    return make("label", { className: "end-of-scale" }, label, field);
  });
  const unchosen = "A step that nobody chose";
  const missing = make("input", { key: `add ${key}`, ariaLabel: unchosen, placeholder: unchosen });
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
    : button("This order is right", confirm, { key: `ordered ${key}`, className: "primary" });
  const which = columns.length === 1 ? `“${questions[columns[0]].name}”` : count(columns.length, "question");
  const few = words.length > 0 && words.length <= MOST_WORDS;
  const howToOrder = numeric
    ? "‹ and › put the codes in another order, and × counts one as no answer."
    : "They should run from one extreme to the other. ‹ and › move a word, and × counts it as no answer.";
  const hint = ordered ? howToOrder : "Two of them are either the same or different.";
  const texts = `They are ${count(words.length, "different text")}. If this is free text, untick the question.`;
  return make(
    "fieldset",
    { className: "scale" },
    make("legend", { title: listed(columns.map((column) => questions[column].name)) }, `The answers to ${which}`),
    few ? make("ol", { className: "row" }, chips) : para(numeric ? "They are numbers." : texts),
    make(
      "div",
      { className: "row" },
      (few || numeric) && make("label", { className: "tick" }, tick, "They have an order"),
      ordered && (numeric ? endFields : missing),
      muted(few ? hint : ""),
      waits && demand,
      back.length > 0 && [make("span", { className: "muted end" }, "Counted as no answer:"), ...back],
    ),
  );
}
