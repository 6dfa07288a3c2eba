// Host pages that follow the recipes of docs/embedding.md.

import { examples } from "./docs.js";

const recipes = examples("docs/embedding.md", "html").map(({ code }) => code);

/** `html` with the calculator's addresses on `server`. */
export const hosted = (html, server) => html.replace(/src="(?=calculator|embed)/g, `src="${server.site}`);

/** The recipe that has `words` in it. */
export const recipe = (words, server) =>
  hosted(
    recipes.find((code) => code.includes(words)),
    server,
  );

export const deck = (slides) =>
  `<meta name="viewport" content="width=device-width, initial-scale=1">
  <link rel="stylesheet" href="/reveal/reveal.css"><link rel="stylesheet" href="/reveal/theme/white.css">
  <div class="reveal"><div class="slides">${slides}</div></div>
  <script src="/reveal/reveal.js"></script><script>window.started = Reveal.initialize()</script>`;
