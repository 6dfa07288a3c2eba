import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { extname } from "node:path";

/** The site lives under a sub-path, so that any absolute URL in it would fail. */
export const SITE = "/courses/radio/outage/";

const FOLDERS = { [SITE]: "dist/site/", "/reveal/": "node_modules/reveal.js/dist/" };
/** As cheap hosting has it: no charset, no CORS headers, and anything unknown is plain text. */
const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css" };

export async function startServer() {
  const [pages, folders] = [new Map(), { ...FOLDERS }];
  const server = createServer((request, response) => {
    const path = new URL(request.url, "http://localhost").pathname.replace(/\/$/, "/index.html");
    const [prefix, folder] = Object.entries(folders).find(([start]) => path.startsWith(start)) ?? [];
    try {
      const { body, headers } = pages.get(path) ?? { body: readFileSync(folder + path.slice(prefix.length)) };
      response.writeHead(200, { "content-type": TYPES[extname(path)] ?? "text/plain", ...headers }).end(body);
    } catch {
      response.writeHead(path === "/favicon.ico" ? 204 : 404).end();
    }
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const { port } = server.address();
  const origin = `http://127.0.0.1:${port}`;
  return {
    origin,
    site: origin + SITE,
    script: `<script src="${origin}${SITE}embed.js"></script>`,
    /** Serves `body` at a new address, from this origin or from a second one. */
    host(body, { headers = {}, elsewhere = false, extension = "html" } = {}) {
      const path = `/hosts/${pages.size}.${extension}`;
      pages.set(path, {
        body: extension === "html" ? `<!doctype html><html lang="en"><title>Host</title>${body}` : body,
        headers,
      });
      return (elsewhere ? `http://localhost:${port}` : origin) + path;
    },
    /** Serves the files in `folder`. */
    mount(folder) {
      const prefix = `/sites/${Object.keys(folders).length}/`;
      folders[prefix] = `${folder}/`;
      return origin + prefix;
    },
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
}
