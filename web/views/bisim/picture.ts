/** The picture of `bisim` and `sim`. */
import { css } from "lit";
import { byRelation } from "../../../wasm/narration/relation-kind.ts";
import type { ComparisonAnswer, Side, Step } from "../../../wasm/protocol/index.ts";
import { type Emphasis, ofMoves, ofSubjects, support } from "../../components/graph/emphasis.ts";
import { classListStyles } from "../classes/class-list.ts";
import { massBarStyles } from "../common/mass-bars.ts";
import { type Picture, verdictChip } from "../common/picture.ts";
import { pseudocodeStyles } from "../common/pseudocode.ts";
import { gameScene, gameStyles } from "../game/scene.ts";
import { logicStyles } from "../logic/display.ts";
import { networkStyles } from "../network/figure.ts";
import { callPanels } from "./call.ts";
import { codePanels, codeStyles } from "./code.ts";
import { comparisonEvidence, reasonOf } from "./evidence.ts";
import type { Choice } from "./pair-scenes.ts";
import { pairSetPanels } from "./pair-sets.ts";
import { innermost, noSearch, reduceSearch, type Search } from "./search.ts";
import { storyStyles } from "./story.ts";

function emphasisOf({ stack }: Search, step: Step, answer: ComparisonAnswer): Emphasis {
  const frame = stack?.item;
  if (!frame || frame.call === "Bisim" || frame.call === "Bis") return ofSubjects(answer);
  if (frame.call === "Match") {
    const unmatched = frame.results?.item.unmatched;
    const moves = (side: Side) => (unmatched?.side === side ? [unmatched.transition] : []);
    return { left: ofMoves(frame.pair[0], moves("left")), right: ofMoves(frame.pair[1], moves("right")) };
  }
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
  .reasons { display: grid; gap: 0.5em; padding-inline-start: 1.4em; }
  th.unmatched { background: var(--bad-fill); }
`;

export const comparisonPicture: Picture<ComparisonAnswer, Search, Choice> = {
  styles: [
    styles,
    codeStyles,
    storyStyles,
    massBarStyles,
    gameStyles,
    networkStyles,
    pseudocodeStyles,
    classListStyles,
    logicStyles,
  ],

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

  emphasis: (answer) => ({
    ...ofSubjects(answer),
    reach: answer.subjects.flatMap(({ distribution }) => support(distribution)),
  }),

  chip({ query, holds }) {
    const word = byRelation(query, { bisimilarity: "bisimilar", similarity: "simulated" });
    return verdictChip(holds, word, `not ${word}`);
  },

  summary: reasonOf,

  steps: {
    initial: noSearch,
    reduce: reduceSearch,
    draw(search, context) {
      const { step, answer } = context;
      const [main, ...others] = callPanels(search, context);
      const code = codePanels(search, context);
      return {
        emphasis: emphasisOf(search, step, answer),
        main,
        rail: [code.stack, ...pairSetPanels(search, step, answer.query), ...others, code.whole],
      };
    },
  },

  evidence: comparisonEvidence,
  game: gameScene,
};
