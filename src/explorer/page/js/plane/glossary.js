/** The map's own terms. Each has one name on the page, and this is what it means. */
export const GLOSSARY = {
  candidate:
    "An option to vote for, such as a party, at its place on the map. Distances are measured in a straight line.",
  θ: "The tolerance as a share of the diameter, which is the distance between the two candidates farthest apart. A larger θ takes fewer proxies.",
  hull: "The shape that a rubber band around the candidates would take. Voters are everywhere inside it, and nowhere else.",
  cell: "All the voters who share a favourite, or who share a proxy. A voter exactly on a border is not counted, as borders have no area.",
};
