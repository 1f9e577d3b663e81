export const SIZES = { column: 3.3, page: 6.5, slide: 12 };

/** Opens an SVG as a viewer would, and measures its texts. */
export const measured = (page, svg) =>
  page.evaluate((source) => {
    const file = new DOMParser().parseFromString(source, "image/svg+xml");
    const foreign = file.querySelectorAll("script, parsererror, [tabindex]").length;
    const root = document.body.appendChild(file.documentElement);
    root.classList.add("offstage");
    const frame = root.getBoundingClientRect();
    const texts = [...root.querySelectorAll("text")].map((text) => {
      const { left, right, top, bottom } = text.getBoundingClientRect();
      const { a, b } = text.getScreenCTM();
      const inside =
        left > frame.left - 1 && right < frame.right + 1 && top > frame.top - 1 && bottom < frame.bottom + 1;
      return {
        text: text.textContent,
        inside,
        box: { left, right, top, bottom },
        points: Number.parseFloat(getComputedStyle(text).fontSize) * Math.hypot(a, b) * 0.75,
      };
    });
    const title = root.querySelector("title").textContent;
    const dots = [...root.querySelectorAll(".candidate")].map((dot) => dot.getBoundingClientRect().toJSON());
    root.remove();
    return {
      inches: frame.width / 96,
      tall: frame.height / 96,
      dots,
      foreign,
      title,
      texts,
      words: texts.map(({ text }) => text).join(" "),
    };
  }, svg);

/** Whether two boxes overlap by more than the blank above and below a line of text. */
export const overlap = (a, b) =>
  Math.min(a.right, b.right) - Math.max(a.left, b.left) > 2.5 &&
  Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 2.5;
