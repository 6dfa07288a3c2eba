import { SITE } from "./server.js";

/** The site's address under another host's name. Requests to it never leave: the test server's files answer them. */
export async function publishedSite(page, server, host = "outage.example.org") {
  const origin = `https://${host}`;
  await page.context().route(
    (url) => url.origin === origin,
    async (route) => {
      const response = await fetch(server.origin + new URL(route.request().url()).pathname);
      const [status, contentType] = [response.status, response.headers.get("content-type") ?? undefined];
      await route.fulfill({ status, contentType, body: await response.text() });
    },
  );
  return origin + SITE;
}
