/** The built site, on disk and behind a server on the loopback address. */
import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { deflateSync } from "node:zlib";
import { root } from "../../scripts/setup/places.mjs";

export const siteFolder = process.env.PBISIM_SITE ?? join(root, "dist", "site");
export const onDisk = (name = "index.html") => pathToFileURL(join(siteFolder, name)).href;
/** The page on disk, with a snapshot in its address. */
export const linkTo = (snapshot: object) =>
  `${onDisk()}#v1=${deflateSync(JSON.stringify(snapshot)).toString("base64url")}`;

const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css" };
/** Not the root, so that nothing can rely on being there. */
const PATH = "/courses/week%203/";

export type Host = Awaited<ReturnType<typeof host>>;

/** Serves the site. What is put in `files` is served beside it, or in place of its own files. */
export async function host() {
  const files = new Map<string, string>();
  const headers: Record<string, string> = {};
  const requests: string[] = [];
  const server = createServer(({ url = "" }, response) => {
    requests.push(url);
    const name = url.slice(PATH.length).split("?")[0] || "index.html";
    const path = join(siteFolder, name);
    const body =
      files.get(name) ?? (url.startsWith(PATH) && existsSync(path) ? readFileSync(path) : undefined);
    response.writeHead(body === undefined ? 404 : 200, {
      "content-type": TYPES[extname(name)] ?? "text/plain",
      ...headers,
    });
    response.end(body);
  });
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}${PATH}`;
  const stop = () => {
    server.close();
    server.closeAllConnections();
  };
  return { url, files, headers, requests, stop };
}
