/** Each term has one name on the page, and this is what it means. @type {Record<string, string | undefined>} */
export const GLOSSARY = {
  gap: "The distance between a voter’s favourite and their proxy’s favourite. It is 0 when the proxy votes as the voter would have.",
  tolerance:
    "The largest gap that is accepted between a voter’s favourite and the candidate who gets their vote. As a share of the span, the distance between the two candidates farthest apart, it is called θ.",
  "let down":
    "A voter is let down when their proxy votes for a candidate who is farther than the tolerance from their favourite.",
  region:
    "Where voters may stand on the map, and so whom the guarantee covers. It is the shape that a rubber band would take around the candidates and any corners that you give.",
  bisector:
    "The point halfway between two neighbours. At the bisector of two candidates voters change their favourite, and at that of two proxies they change their proxy.",
  tie: "Someone exactly on a bisector is equally near to both sides. One direction settles all such ties, and tied elections too.",
  margin:
    "Doubt about a proxy’s vote: it may favour any candidate who is nearest to some point within its margin. It is no room to move in, because moving a proxy also changes who delegates to it.",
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
