/** `bisimulation R` and `simulation R`: the user's pairs, each with its weight functions or its fault. */

import { html, nothing, type TemplateResult } from "lit";
import {
  asSubjects,
  describeClosure,
  describeFault,
  describeRemedy,
  describeRepair,
} from "../../../wasm/narration/own-relation.ts";
import { count } from "../../../wasm/narration/phrases.ts";
import { isStrong, qualified } from "../../../wasm/narration/variants.ts";
import type { OwnRelationAnswer, Pair } from "../../../wasm/protocol/index.ts";
import { sentence } from "../../base/text/inline.ts";
import { pairKey } from "../../base/text/pair-key.ts";
import type { Emphasis } from "../../components/graph/emphasis.ts";
import { type Choice, matchesScene, mismatchScene, pairPicker } from "../bisim/pair-scenes.ts";
import { writeRelation } from "../bisim/write-relation.ts";
import { aside } from "../common/parts.ts";
import { type EvidenceContext, MODEL, type Picture, type Scene, verdictChip } from "../common/picture.ts";
import { networkStyles } from "../network/figure.ts";
import { answersScene, tellingAnswers } from "../weak/answers.ts";

type Context = EvidenceContext<Choice>;

const ofPair = (pair: Pair | undefined): Emphasis =>
  pair ? { left: { states: [pair[0]] }, right: { states: [pair[1]] } } : {};

function faultScene(answer: OwnRelationAnswer, pair: Pair, context: Context): Scene {
  const found = context.detail("fault", { pair });
  if (!found) return { emphasis: ofPair(pair), main: MODEL, rail: [] };
  const fault = { ...found, variant: answer.variant };
  return {
    ...mismatchScene(asSubjects(pair), fault.mismatch, context),
    sentence: html`${sentence(describeFault(fault))} ${sentence(describeRemedy(answer.query, fault))}`,
  };
}

function repairOffer(answer: OwnRelationAnswer, { source }: Context): TemplateResult | typeof nothing {
  if (answer.holds) return nothing;
  const removed = new Set(answer.mend.remove.map(pairKey));
  const mended = [...answer.relation.filter((pair) => !removed.has(pairKey(pair))), ...answer.mend.add];
  return html`<p>${sentence(describeRepair(answer))}</p>
    ${mended.length > 0 ? writeRelation("Write the mended relation", answer, mended, source) : nothing}`;
}

export const ownRelationPicture: Picture<OwnRelationAnswer, never, Choice> = {
  styles: [networkStyles],

  forms: (["bisimulation", "simulation"] as const).map((query) => ({
    query,
    title: `Is my relation a ${query}?`,
    labels: ["Relation"],
  })),

  emphasis: (answer) => ofPair(answer.holds ? undefined : answer.pair),

  chip: ({ query, holds, variant }) =>
    verdictChip(holds, qualified(query, variant), `no ${qualified(query, variant)}`),

  summary: (answer) => sentence(answer.holds ? describeClosure(answer) : describeFault(answer)),

  evidence(answer, context) {
    const { relation, relationName } = answer;
    const failing = new Set(answer.holds ? [] : answer.failing.map(pairKey));
    const firstFailing = relation.findIndex((pair) => failing.has(pairKey(pair)));
    const isFreer = !isStrong(answer);
    const choice =
      context.choice ?? (isFreer && answer.holds ? tellingAnswers(relation, context)[0]?.choice : undefined);
    const chosen = choice?.pair ?? Math.max(0, firstFailing);
    const pair = relation[chosen];
    const title = html`${sentence([{ name: relationName }])} · ${count(relation.length, "pair")}`;
    if (!pair) return { emphasis: {}, main: MODEL, rail: [] };

    const scene = failing.has(pairKey(pair))
      ? faultScene(answer, pair, context)
      : (isFreer ? answersScene : matchesScene)(pair, { ...context, choice });
    const guide = answer.holds
      ? "Pick a pair to see how its moves are answered."
      : `${count(failing.size, "pair fails", "pairs fail")}, marked ✗. Pick any pair to see its moves.`;
    const brief = html`${aside(guide)}${pairPicker(relation, chosen, context, failing)}${repairOffer(answer, context)}`;
    return { ...scene, rail: [{ name: "The pairs", heading: title, title, brief }, ...scene.rail] };
  },
};
