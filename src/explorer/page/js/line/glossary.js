/** The line's own terms. Each has one name on the page, and this is what it means. */
export const GLOSSARY = {
  candidate: "An option to vote for, such as a party, at its place on the line.",
  θ: "The tolerance as a share of the span, which is the distance between the outermost candidates. A larger θ takes fewer proxies.",
  budget: "The most proxies that you allow. Proxyline then finds the smallest tolerance that so many can keep.",
  bisector:
    "The point halfway between two neighbours. At the bisector of two candidates voters change their favourite, and at that of two proxies they change their proxy.",
  tie: "Someone exactly on a bisector is equally near to both sides. One direction settles all such ties, and tied elections too.",
  margin:
    "How far each proxy may be off its place, as after rounding. The guarantee then covers every favourite that a proxy could have within its margin.",
  favourites:
    "With more than one, everyone votes for that many nearest candidates. The two lists are matched from left to right, and the gap is the largest distance in a pair.",
  site: "A place where a proxy is allowed to stand, such as the position of a person who is willing to serve.",
  pinned:
    "A pinned proxy stays where it is, and the others are placed around it. It may stand off the sites and outside the range.",
  witness:
    "One of several voters whose favourites lie so far apart that no proxy can serve two of them. It takes at least as many proxies as there are witnesses.",
  "feasibility set":
    "The solver works from left to right. F1 holds every place where the first proxy can stand, F2 every place that is first reached with two proxies, and so on.",
  construction:
    "A recipe that places proxies without searching, and promises a bound on their number. The tight one needs at most ⌈1/θ⌉; its proof is Proxyline’s own, and has not been peer-reviewed.",
  "worst case":
    "The most proxies that any candidates at all can need at that θ. For proxies that stand anywhere it is ⌈1/θ⌉, by a proof of Proxyline’s own that has not been peer-reviewed.",
  "median voter": "The voter in the middle: at most half of the votes lie on either side.",
  "direct winner": "Who wins if all voters vote themselves.",
  "winner by proxy": "Who wins if the proxies vote, each with the weight of the voters who delegate to it.",
  Condorcet:
    "The winner is the candidate who beats every other in a vote between the two. On a line, that is the median voter’s favourite.",
  plurality: "The winner is the favourite of the most voters.",
};
