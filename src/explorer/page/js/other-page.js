// Each view has an address of its own, but all are one page. This takes that page's body, and starts it.
const page = await (await fetch("index.html")).text();
document.body.replaceWith(new DOMParser().parseFromString(page, "text/html").body);
document.querySelector("noscript")?.remove();
await import("./main.js");

export {};
