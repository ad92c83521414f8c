/** The picture of `bisim` and `sim`. */

import { css, html } from "lit";
import { describeMismatch } from "../../../wasm/narration/equivalence.ts";
import { notation, spelled } from "../../../wasm/narration/notation.ts";
import { subject } from "../../../wasm/narration/phrases.ts";
import { byRelation, relationNoun } from "../../../wasm/narration/relation-kind.ts";
import { subformula } from "../../../wasm/narration/sat.ts";
import { say } from "../../../wasm/narration/sentence.ts";
import type { ComparisonAnswer, Step } from "../../../wasm/protocol/index.ts";
import { andMore, pairChip, sentence } from "../../base/text/inline.ts";
import { type Emphasis, ofMoves, ofSubjects, support } from "../../components/graph/emphasis.ts";
import { classListStyles } from "../classes/class-list.ts";
import { type Picture, verdictChip } from "../common/picture.ts";
import { pseudocodeStyles } from "../common/pseudocode.ts";
import { gameScene, gameStyles } from "../game/scene.ts";
import { logicStyles } from "../logic/display.ts";
import { networkStyles } from "../network/figure.ts";
import { callCard } from "./call.ts";
import { codeCard } from "./code.ts";
import { type Choice, comparisonEvidence } from "./evidence.ts";
import { pairSetsCard } from "./pair-sets.ts";
import { innermost, noSearch, reduceSearch, type Search } from "./search.ts";

const SUMMARY_PAIRS = 6;
const LONGEST_IN_CHIP = 12;

function emphasisOf({ stack }: Search, step: Step, answer: ComparisonAnswer): Emphasis {
  const frame = stack?.item;
  if (!frame || frame.call === "Bisim" || frame.call === "Bis") return ofSubjects(answer);
  if (frame.call === "Match")
    return { left: { states: [frame.pair[0]] }, right: { states: [frame.pair[1]] } };
  if (frame.call === "MatchAction") {
    return { left: ofMoves(frame.pair[0], frame.left), right: ofMoves(frame.pair[1], frame.right) };
  }
  const compared = innermost(stack, "MatchDistribution");
  const pair = step.kind === "close" ? step.pair : innermost(stack, "MatchAction")?.pair;
  const side = (index: 0 | 1, targets: string[]) => ({
    states: pair ? [pair[index]] : targets,
    targets: step.kind === "close" ? [] : targets,
    transitions: compared?.ids ? [compared.ids[index]] : [],
  });
  return { left: side(0, support(compared?.left ?? [])), right: side(1, support(compared?.right ?? [])) };
}

const styles = css`
  .code > h2 { min-height: 3.9em; }
  .top-frame { color: var(--ink); }
  .whole summary { width: fit-content; min-height: 24px; color: var(--muted); font-size: 0.88em; }
  .whole .pseudocode { margin-top: 0.6em; }
  .reasons { display: grid; gap: 0.5em; padding-inline-start: 1.4em; }
  th.unmatched { background: var(--bad-fill); }
`;

export const comparisonPicture: Picture<ComparisonAnswer, Search, Choice> = {
  styles: [styles, gameStyles, networkStyles, pseudocodeStyles, classListStyles, logicStyles],

  forms: [
    {
      query: "bisim",
      title: "Are two states bisimilar?",
      labels: ["Left", "Right"],
    },
    {
      query: "sim",
      title: "Does the right state simulate the left?",
      labels: ["Left", "Right"],
    },
  ],

  emphasis: ofSubjects,

  chip({ query, holds, tree }) {
    const word = byRelation(query, { bisimilarity: "bisimilar", similarity: "simulated" });
    const formula = tree && spelled(notation(tree));
    return verdictChip(holds, word, formula && formula.length <= LONGEST_IN_CHIP ? formula : `not ${word}`);
  },

  summary({ query, subjects, relation, classes, mismatch, formula, tree }) {
    if (relation) {
      const chips = relation.slice(0, SUMMARY_PAIRS).map((pair) => html`${pairChip(pair)} `);
      return html`the ${relationNoun(query)} ${chips}${andMore(relation.length - SUMMARY_PAIRS)}`;
    }
    if (classes) return html`a bisimulation of ${classes.length.toLocaleString("en")} classes`;
    if (tree) {
      const [s, t] = [subject(subjects[0], "left"), subject(subjects[1], "right")];
      return sentence(say`${subformula(tree, tree.root)} is true of ${s} and false of ${t}`);
    }
    return mismatch ? sentence(describeMismatch(mismatch, subjects)) : html`<code>${formula}</code>`;
  },

  steps: {
    initial: noSearch,
    reduce: reduceSearch,
    draw(search, context) {
      const { step, answer } = context;
      const onStates = answer.subjects.every(({ isState }) => isState);
      return {
        emphasis: emphasisOf(search, step, answer),
        top: [callCard(search, context)],
        bottom: [codeCard(search, step, answer.query, onStates), pairSetsCard(search, step)],
      };
    },
  },

  evidence: comparisonEvidence,
  game: gameScene,
};
