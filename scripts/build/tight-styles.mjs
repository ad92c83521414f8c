/** Takes the comments and the spare white space out of Lit's `css` templates, which a minifier sees as strings. */

/** Their expressions must hold no template of their own. */
const TEMPLATE = /\bcss`[^`]*`/g;

/** @type {(template: string) => string} */
const tightened = (template) =>
  template
    .replace(/\/\*.*?\*\//gs, "")
    .replace(/\s+/g, " ")
    .replace(/([{;:,]) /g, "$1")
    .replace(/;? }/g, "}")
    .replace(/ {/g, "{");

/** @returns {import("vite").Plugin} */
export function tightStyles() {
  return {
    name: "tight-styles",
    apply: "build",
    enforce: "pre",
    transform: (code, id) => (id.includes("/node_modules/") ? undefined : code.replace(TEMPLATE, tightened)),
  };
}
