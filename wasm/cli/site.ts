/** `pbisim site` and `pbisim serve`, on the site that comes with the package. */
import { mkdirSync, readdirSync, readFileSync } from "node:fs";
import type { AddressInfo } from "node:net";
import { extname, join } from "node:path";
import { type CommandLine, UsageError } from "./command-line.ts";
import { isFile } from "./input-files.ts";
import { writeFiles } from "./output-files.ts";
import { causeOf, printOut } from "./terminal.ts";

const HOST = "127.0.0.1";
const USUAL_PORT = 8150;
const TYPES: Record<string, string> = { ".html": "text/html", ".js": "text/javascript" };

function filesOf(site: string): string[] {
  if (!isFile(join(site, "index.html")))
    throw new UsageError("the site has not been built; run `npm run build`");
  return readdirSync(site).filter((name) => isFile(join(site, name)));
}

export function writeSite(site: string, { words: [, folder, ...extra] }: CommandLine): void {
  if (folder === undefined || extra.length > 0) throw new UsageError("the usage is `pbisim site DIR`");
  const files = filesOf(site).map((name) => ({
    path: join(folder, name),
    content: readFileSync(join(site, name)),
  }));
  try {
    mkdirSync(folder, { recursive: true });
  } catch (error) {
    throw new UsageError(`cannot make the folder ${folder}: ${causeOf(error) ?? error}`);
  }
  writeFiles(files);
  printOut(
    `Wrote the playground. Open ${join(folder, "index.html")}, or put the folder on any web server.\n`,
  );
}

/** Without `--port`, it takes the usual port, so that the browser finds its saved work, or else any free one. */
export async function serveSite(site: string, line: CommandLine): Promise<void> {
  const given = line.port ?? process.env.PORT;
  const port = Number(given ?? USUAL_PORT);
  if (!/^\d+$/.test(given ?? "0") || port > 65_535)
    throw new UsageError("a port is a number from 0 to 65535");
  if (line.words.length > 1) throw new UsageError("the usage is `pbisim serve [--port N]`");
  const names = filesOf(site);
  const { createServer } = await import("node:http");
  const server = createServer((request, response) => {
    const name = (request.url ?? "/").replace(/^\/|\?.*/g, "") || "index.html";
    if (!names.includes(name) || !isFile(join(site, name))) {
      response.writeHead(404, { "content-type": "text/plain" }).end("There is no such page.\n");
      return;
    }
    const type = `${TYPES[extname(name)] ?? "text/plain"}; charset=utf-8`;
    response
      .writeHead(200, { "content-type": type, "cache-control": "no-cache" })
      .end(readFileSync(join(site, name)));
  });
  const listen = (on: number): Promise<boolean> =>
    new Promise((resolve) =>
      server.once("error", () => resolve(false)).listen(on, HOST, () => resolve(true)),
    );
  if (!(await listen(port)) && (given !== undefined || !(await listen(0)))) {
    throw new UsageError(`port ${port} is taken or not allowed; choose another with \`--port\``);
  }
  printOut(
    `The playground is at http://${HOST}:${(server.address() as AddressInfo).port}/ (Ctrl+C stops it)\n`,
  );
  await new Promise((resume) => server.once("close", resume));
}
