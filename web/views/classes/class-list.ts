/** Classes of states as coloured chips, in the colours that the graph gives them. */
import { css, html, nothing, type TemplateResult } from "lit";
import type { StateName } from "../../../wasm/protocol/index.ts";
import { moreText, stateName } from "../../base/text/inline.ts";
import { ascending, classColour, className } from "../../components/graph/emphasis.ts";
import { list } from "../common/parts.ts";

const MOST_CLASSES = 100;
const MOST_MEMBERS = 12;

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

/** A block has the number and colour of the class in which its first state ends up, so that neither ever changes. */
export function blockColouring(
  blocks: StateName[][],
  classes: StateName[][],
): ReadonlyMap<StateName, number> {
  const final = colouring(classes);
  let indices = colourings.get(blocks);
  if (!indices) {
    indices = new Map(
      blocks.flatMap((block) => block.map((state) => [state, final.get(block[0] ?? "") ?? 0])),
    );
    colourings.set(blocks, indices);
  }
  return indices;
}

export const classesOf = (states: StateName[], classes: StateName[][]): number[] =>
  ascending(states.map((state) => colouring(classes).get(state)));

export const classTag = (index: number): TemplateResult =>
  html`<b class="chip" style="background: ${classColour(index)}">${className(index)}</b>`;

/** `classes` are the final ones. The blocks of `highlighted` states are ringed. */
export function classList(
  blocks: StateName[][],
  classes: StateName[][],
  highlighted?: ReadonlySet<StateName>,
  leading?: number[],
): TemplateResult {
  const item = (members: StateName[]) => {
    const [first = ""] = members;
    const index = colouring(classes).get(first) ?? 0;
    const isRinged = highlighted?.has(first) === true;
    return html`<span class="chip ${isRinged ? "current" : ""}" aria-current=${isRinged ? "true" : nothing} style="background: ${classColour(index, leading)}"><b>${className(index)}</b>
      ${members.slice(0, MOST_MEMBERS).map((state, at) => html`${at > 0 ? ", " : ""}${stateName(state)}`)}
      ${members.length > MOST_MEMBERS ? moreText(members.length - MOST_MEMBERS) : ""}</span>`;
  };
  return list(blocks.slice(0, MOST_CLASSES).map(item), { kind: "chips classes", total: blocks.length });
}

export const classListStyles = css`
  .classes .chip { padding: 0.2em 0.6em; }
`;
