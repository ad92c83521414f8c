/** Classes of states as coloured chips, in the colours that the graph gives them. */
import { css, html, type TemplateResult } from "lit";
import type { StateName } from "../../../wasm/protocol/index.ts";
import { andMore, stateName } from "../../base/text/inline.ts";
import { classColour } from "../../components/graph/emphasis.ts";

const MOST_CLASSES = 100;
const MOST_MEMBERS = 20;

/** Kept for as long as the answer is, since a large model has a million entries. */
const colourings = new WeakMap<StateName[][], Map<StateName, number>>();

export function colouring(classes: StateName[][]): ReadonlyMap<StateName, number> {
  let indices = colourings.get(classes);
  if (!indices) {
    indices = new Map();
    for (const [index, members] of classes.entries()) for (const state of members) indices.set(state, index);
    colourings.set(classes, indices);
  }
  return indices;
}

/** The classes of `highlighted` states are ringed. */
export function classList(classes: StateName[][], highlighted?: ReadonlySet<StateName>): TemplateResult {
  const item = (members: StateName[], index: number) =>
    html`<li class="chip ${highlighted?.has(members[0] ?? "") ? "current" : ""}" style="background: ${classColour(index)}"><b class="class-number">${index + 1}</b>
      ${members.slice(0, MOST_MEMBERS).map((state, at) => html`${at > 0 ? ", " : ""}${stateName(state)}`)}
      ${members.length > MOST_MEMBERS ? `and ${(members.length - MOST_MEMBERS).toLocaleString("en")} more` : ""}</li>`;
  return html`<ol class="chips classes">${classes.slice(0, MOST_CLASSES).map(item)}</ol>${andMore(classes.length - MOST_CLASSES)}`;
}

export const classListStyles = css`
  .classes { gap: 0.45em; list-style: none; }
  .classes .chip { padding: 0.25em 0.7em 0.25em 0.35em; }
  .class-number {
    display: inline-block; min-width: 1.5em; margin-inline-end: 0.2em; padding: 0 0.3em; border-radius: 1em;
    background: var(--ink); color: var(--card); font-size: 0.82em; text-align: center;
  }
`;
