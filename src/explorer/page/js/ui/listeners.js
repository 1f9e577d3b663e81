/**
 * Tells every listener, whichever of them fails. A failure is reported as an uncaught error would be.
 *
 * @template {unknown[]} News
 * @param {((...news: News) => void)[]} listeners
 * @param {News} news
 * @returns {boolean} whether none failed
 */
export function tellAll(listeners, ...news) {
  let sound = true;
  for (const listener of listeners) {
    try {
      listener(...news);
    } catch (error) {
      reportError(error);
      sound = false;
    }
  }
  return sound;
}
