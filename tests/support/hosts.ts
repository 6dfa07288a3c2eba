// Host pages that follow the recipes of docs/embedding.md.

import { examples } from "./docs.js";

const recipes = examples("docs/embedding.md", "html").map(({ code }) => code);

/** The recipe that has `words` in it, with its addresses on `server`. */
export const recipe = (words, server) =>
  recipes.find((code) => code.includes(words)).replace(/src="(?=calculator|embed)/g, `src="${server.site}`);

export const deck = (slides) =>
  `<meta name="viewport" content="width=device-width, initial-scale=1">
  <link rel="stylesheet" href="/reveal/reveal.css"><link rel="stylesheet" href="/reveal/theme/white.css">
  <div class="reveal"><div class="slides">${slides}</div></div>
  <script src="/reveal/reveal.js"></script><script>window.started = Reveal.initialize()</script>`;
