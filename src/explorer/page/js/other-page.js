// Each view has an address of its own, but all are one page. This takes that page's styles and body, and starts it.
const page = await (await fetch("index.html")).text();
const { head, body } = new DOMParser().parseFromString(page, "text/html");
const styles = [...head.querySelectorAll("[rel=stylesheet]")];
document.head.append(...styles);
await Promise.all(styles.map((link) => new Promise((onload) => Object.assign(link, { onload, onerror: onload }))));
document.body.replaceWith(body);
document.querySelector("noscript")?.remove();
await import("./main.js");

export {};
