// The service names columns by references, and the dialog by their places.

/** The places of the columns that a reference, or a run such as `q1..q30`, stands for. @type {(preview: Api.ImportPreview, text: string) => number[]} */
export function placesOf({ columns }, text) {
  /** @param {string} wanted */
  const placeOf = (wanted) =>
    columns.findIndex(({ reference }, place) => reference === wanted || `#${place + 1}` === wanted);
  const runs = [...text.matchAll(/(?=\.\.)/g)].map(({ index }) =>
    [text.slice(0, index), text.slice(index + 2)].map(placeOf),
  );
  const [first, last] = [[placeOf(text), placeOf(text)], ...runs].find((ends) => !ends.includes(-1)) ?? [0, -1];
  return d3.range(first, last + 1);
}

/** Runs such as `#7..#56`, which keep an address short. @param {number[]} places in order */
export function runsOf(places) {
  const [starts, ends] = [-1, 1].map((step) => places.filter((place, i) => places[i + step] !== place + step));
  return starts.map((start, i) => (start === ends[i] ? `#${start + 1}` : `#${start + 1}..#${ends[i] + 1}`));
}
