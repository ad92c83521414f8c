import type { ReadOptions } from "../protocol/index.ts";

/** A comma inside brackets or quotes, as in `c(1, 2)`, belongs to its name. */
function split(list: string): string[] {
  const names = [""];
  let depth = 0;
  for (const [piece] of list.matchAll(/"[^"]*"|./gs)) {
    if ("([{".includes(piece)) depth++;
    if (")]}".includes(piece)) depth--;
    if (piece === "," && depth <= 0) names.push("");
    else names[names.length - 1] += piece;
  }
  return names.flatMap((name) => (name.trim() ? name.trim().replace(/^"([^"]*)"$/, "$1") : []));
}

/** The names in the option `hide`, as the core takes them. */
export function hiddenNames(hide: ReadOptions["hide"]): string[] {
  const names = typeof hide === "string" ? split(hide) : (hide ?? []);
  if (!Array.isArray(names) || names.some((name) => typeof name !== "string"))
    throw new TypeError('`hide` takes the names of actions, as in `["a", "b"]` or `"a,b"`');
  return names.map((name) => name.normalize());
}
