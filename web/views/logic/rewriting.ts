/** The steps of `characterise`: the equations as they stand, and the rule that has just been used. */
import { html, nothing, type TemplateResult } from "lit";
import { left, variable } from "../../../wasm/narration/phrases.ts";
import type { CharacteriseAnswer, CharacteriseStep, Step } from "../../../wasm/protocol/index.ts";
import { sentence } from "../../base/text/inline.ts";
import { findNewest, type PersistentList, push } from "../../components/player/persistent-list.ts";
import { list } from "../common/parts.ts";
import { MODEL, type Panel, type Room, type Scene, type StepContext } from "../common/picture.ts";
import { type Listing, pseudocode } from "../common/pseudocode.ts";
import { capacity, cutShort, fitted } from "./display.ts";

const MOST_EQUATIONS = 16;
/** In characters. */
const EQUATION_IN_RAIL = 48;

const listing: Listing = {
  equation: "write an equation X_{s} = φ_{s} for each state s",
  loop: "*repeat*, with the last equation X = φ",
  rule1: " *Rule 1*: if φ uses X, make it νX. φ",
  solved: " *if* no other is left *return* it",
  rule2: " *Rule 2*: put φ for X in the others",
  rule3: " *Rule 3*: drop the equation",
};

export interface Rewriting {
  steps: PersistentList<CharacteriseStep>;
  /** The equations that are left, the last one first. */
  system: PersistentList<CharacteriseStep & { kind: "equation" }>;
}

export const noRewriting: Rewriting = { steps: undefined, system: undefined };

export function reduceRewriting({ steps, system }: Rewriting, step: Step): Rewriting {
  if (step.kind === "equation") return { steps: push(steps, step), system: push(system, step) };
  if (step.kind !== "rule" && step.kind !== "solved") return { steps, system };
  return {
    steps: push(steps, step),
    system: step.kind === "rule" && step.rule === 3 ? system?.rest : system,
  };
}

const latest = (steps: PersistentList<CharacteriseStep>, name: string) =>
  findNewest(steps, (step) => step.variable === name);

/** `room` is in characters. Wherever the variable `highlighted` is used, it stands out. */
function equation(
  { variable: name, tree }: CharacteriseStep,
  room: number,
  highlighted?: string,
  set = fitted,
): TemplateResult {
  if (!tree)
    return html`<p>${sentence([variable(name)])} = <span class="muted">a formula too large to show</span></p>`;
  const uses = tree.nodes.flatMap((node, at) =>
    node.op === "variable" && node.name === highlighted ? [at] : [],
  );
  return set(tree, { highlighted: uses }, room, { defined: name });
}

function systemPanel({ steps, system }: Rewriting, current: string, room: Room): Panel {
  const names: string[] = [];
  for (let link = system; link; link = link.rest) {
    if (names.length < MOST_EQUATIONS || link.item.variable === current) names.unshift(link.item.variable);
  }
  const equations = (characters: number, set: typeof fitted) => {
    const items = names.map((name) => {
      const step = latest(steps, name);
      return html`<div aria-current=${name === current ? "step" : nothing}>${step ? equation(step, characters, undefined, set) : nothing}</div>`;
    });
    return list(items, { kind: "equations", keep: "last", total: system?.size });
  };
  return {
    name: "The equations",
    kind: "prose",
    brief: equations(EQUATION_IN_RAIL, cutShort),
    body: () => equations(capacity(room, 2), fitted),
  };
}

const KEY: Panel = {
  name: "How to read them",
  kind: "prose",
  body: () => html`<dl class="facts">
    <dt>⟨a⟩{…}</dt><dd>There is an a-move with these probabilities.</dd>
    <dt>[a]{…}</dt><dd>Every a-move is like one of those.</dd>
    <dt>[a]⊥</dt><dd>There is no a-move.</dd>
    <dt>∧, ∨, ¬</dt><dd>And, or, not.</dd>
    <dt>νX. φ</dt><dd>The largest set X whose states all satisfy φ.</dd>
  </dl>`,
};

function rulePanel(
  step: CharacteriseStep & { kind: "rule" },
  earlier: PersistentList<CharacteriseStep>,
  room: Room,
): Panel {
  const [before, last] = [latest(earlier, step.variable), latest(earlier, step.last)];
  const rows: [string, CharacteriseStep | undefined][] =
    step.rule === 3
      ? [["Dropped", before]]
      : [
          ["Before", before],
          ["Using", step.rule === 2 ? last : undefined],
          ["After", step],
        ];
  const fact = ([name, shown]: (typeof rows)[number]) =>
    shown ? html`<dt>${name}</dt><dd>${equation(shown, capacity(room) / 8, step.last)}</dd>` : nothing;
  const name = sentence([variable(step.last)]);
  const what = [
    html`bind ${name} with ν`,
    html`replace ${name} by its formula`,
    html`drop the equation of ${name}`,
  ];
  return {
    name: "The rule",
    title: html`<b>Rule ${step.rule}</b>: ${what[step.rule - 1]}`,
    kind: "prose",
    body: () => html`<dl class="facts rewrite">${rows.map(fact)}</dl>`,
  };
}

/** A new equation stands under the graph, whose moves it copies. A rule does not concern the graph. */
function mainPanel(step: CharacteriseStep, earlier: PersistentList<CharacteriseStep>, room: Room): Panel {
  if (step.kind === "rule") return rulePanel(step, earlier, room);
  if (step.kind === "solved")
    return {
      name: "The characteristic formula",
      kind: "prose",
      body: () => equation(step, capacity(room) / 2),
    };
  return {
    ...MODEL,
    title: html`The moves of ${sentence([left(step.state)])}, and its equation`,
    kind: "under-graph long-formula",
    body: () => equation(step, capacity(room, 2)),
  };
}

export function drawRewriting(
  rewriting: Rewriting,
  { answer, room }: StepContext<CharacteriseAnswer>,
): Scene {
  const { steps, system } = rewriting;
  if (!steps) return { emphasis: {}, main: KEY, rail: [] };
  const step = steps.item;
  const state = findNewest(system, (entry) => entry.variable === step.variable)?.state;
  const line = step.kind === "rule" ? `rule${step.rule}` : step.kind;
  return {
    emphasis: { left: { states: [state ?? answer.state] } },
    main: mainPanel(step, steps.rest, room),
    rail: [
      {
        name: "The rules",
        heading: "From equations to a formula",
        kind: "prose",
        brief: pseudocode(listing, [line]),
      },
      systemPanel(rewriting, step.variable, room),
      KEY,
    ],
  };
}
