/**
 * Moves labels as little as possible so that none overlap: those that would are pooled into a block, which is centred on
 * where they want to be.
 *
 * @param {{at: number, size: number}[]} labels from left to right, and together no wider than the figure
 * @param {number} width
 * @returns {number[]} their centres
 */
export function spread(labels, width) {
  /** @type {{count: number, size: number, wishes: number}[]} */
  const blocks = [];
  /** @param {(typeof blocks)[number]} block */
  const start = ({ count, size, wishes }) => Math.max(0, Math.min(width - size, wishes / count));
  for (const { at, size } of labels) {
    let block = { count: 1, size, wishes: at - size / 2 };
    for (let last = blocks.at(-1); last && start(last) + last.size > start(block); last = blocks.at(-1)) {
      blocks.pop();
      const wishes = last.wishes + block.wishes - block.count * last.size;
      block = { count: last.count + block.count, size: last.size + block.size, wishes };
    }
    blocks.push(block);
  }
  let next = 0;
  return blocks.flatMap((block) => {
    let edge = start(block);
    next += block.count;
    return labels.slice(next - block.count, next).map(({ size }) => {
      edge += size;
      return edge - size / 2;
    });
  });
}
