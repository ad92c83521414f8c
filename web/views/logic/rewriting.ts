/** The steps of `characterise`: the equations as they stand, and the rule that has just been used. */
import { html, nothing, type TemplateResult } from "lit";
import { variable } from "../../../wasm/narration/phrases.ts";
import type { CharacteriseAnswer, CharacteriseStep, Step } from "../../../wasm/protocol/index.ts";
import { andMore, sentence } from "../../base/text/inline.ts";
import { findNewest, type PersistentList, push } from "../../components/player/persistent-list.ts";
import type { CardScene as Scene } from "../common/card.ts";
import { card } from "../common/card.ts";
import type { StepContext } from "../common/picture.ts";
import { type Listing, pseudocode } from "../common/pseudocode.ts";
import { displayed } from "./display.ts";

const MOST_EQUATIONS = 16;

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

/** Wherever the variable `highlighted` is used, it stands out. */
function equation({ variable: name, tree }: CharacteriseStep, highlighted?: string): TemplateResult {
  if (!tree)
    return html`<p>${sentence([variable(name)])} = <span class="muted">a formula too large to show</span></p>`;
  const uses = tree.nodes.flatMap((node, at) =>
    node.op === "variable" && node.name === highlighted ? [at] : [],
  );
  return displayed(tree, { highlighted: uses }, name);
}

function systemCard({ steps, system }: Rewriting, current: string): TemplateResult {
  const names: string[] = [];
  for (let link = system; link; link = link.rest) {
    if (names.length < MOST_EQUATIONS || link.item.variable === current) names.unshift(link.item.variable);
  }
  const items = names.map((name) => {
    const step = latest(steps, name);
    return html`<li aria-current=${name === current ? "step" : nothing}>${step ? equation(step) : nothing}</li>`;
  });
  return card(
    "The equations",
    html`${andMore((system?.size ?? 0) - names.length)}<ol class="equations">${items}</ol>`,
  );
}

function changeCard(step: CharacteriseStep, earlier: PersistentList<CharacteriseStep>): TemplateResult {
  if (step.kind === "solved") return card("The characteristic formula", equation(step));
  if (step.kind === "equation") {
    return card(
      "How to read an equation",
      html`<dl class="facts">
        <dt>⟨a⟩{…}</dt><dd>There is an a-move with these probabilities.</dd>
        <dt>[a]{…}</dt><dd>Every a-move is like one of those.</dd>
        <dt>[a]⊥</dt><dd>There is no a-move.</dd>
      </dl>`,
    );
  }
  const [before, last] = [latest(earlier, step.variable), latest(earlier, step.last)];
  const rows: [string, CharacteriseStep | undefined][] =
    step.rule === 3
      ? [["Dropped", before]]
      : [
          ["Before", before],
          ["Using", step.rule === 2 ? last : undefined],
          ["After", step],
        ];
  const facts = rows.map(([name, shown]) =>
    shown ? html`<dt class="muted">${name}</dt><dd>${equation(shown, step.last)}</dd>` : nothing,
  );
  return card(`Rule ${step.rule}`, html`<dl class="facts rewrite">${facts}</dl>`);
}

export function drawRewriting(rewriting: Rewriting, { answer }: StepContext<CharacteriseAnswer>): Scene {
  const { steps, system } = rewriting;
  if (!steps) return { emphasis: {}, top: [], bottom: [] };
  const step = steps.item;
  const state = findNewest(system, (entry) => entry.variable === step.variable)?.state;
  const line = step.kind === "rule" ? `rule${step.rule}` : step.kind;
  return {
    emphasis: { left: { states: [state ?? answer.state] } },
    top: [systemCard(rewriting, step.variable)],
    bottom: [
      card("From equations to a formula", pseudocode(listing, [line]), "slim"),
      changeCard(step, steps.rest),
    ],
  };
}
