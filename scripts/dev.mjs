/** `npm run dev`: serves the page from its source, and updates it when the TypeScript, CSS or C++ changes. */
import { buildEngine } from "./build/all.mjs";
import { main } from "./setup/shell.mjs";

await main(async () => {
  await buildEngine();
  // It needs Vite, which may only just have been installed.
  const { serveSource } = await import("./dev/server.mjs");
  await serveSource();
});
