/** The pictures of `classes` and `approximants`. */
import { html, type TemplateResult } from "lit";
import { approximant } from "../../../wasm/narration/classes.ts";
import { count } from "../../../wasm/narration/phrases.ts";
import type { ApproximantsAnswer, ClassesAnswer, StateName } from "../../../wasm/protocol/index.ts";
import "../../components/model-card/model-card.ts";
import { andMore } from "../../base/text/inline.ts";
import { card } from "../common/card.ts";
import type { EvidenceContext, Picture } from "../common/picture.ts";
import { pseudocodeStyles } from "../common/pseudocode.ts";
import { networkStyles } from "../network/figure.ts";
import { classList, classListStyles, colouring } from "./class-list.ts";
import { noRefinement, type Refinement, reduceRefinement } from "./refinement.ts";
import { drawRefinement, type SplitChoice } from "./splitting.ts";

const MOST_LEVELS = 100;

const styles = [classListStyles, networkStyles, pseudocodeStyles];
const steps = { initial: noRefinement, reduce: reduceRefinement, draw: drawRefinement };

function quotientCard(
  classes: StateName[][],
  { source, spotlight }: Pick<EvidenceContext<unknown>, "source" | "spotlight">,
): TemplateResult {
  return html`<pbisim-model onlyQuotient .source=${source} .emphasis=${{ classes: colouring(classes) }} .spotlight=${spotlight}></pbisim-model>`;
}

export const classesPicture: Picture<ClassesAnswer, Refinement, SplitChoice> = {
  styles,
  steps,

  forms: [{ query: "classes", title: "Which states are bisimilar to which?", labels: [] }],

  emphasis: ({ classes }) => ({ classes: colouring(classes) }),

  chip: ({ classes }) => ({ text: count(classes.length, "class", "classes"), tone: "neutral" }),

  sheets: ({ classes }) => [
    {
      title: "The class of each state",
      rows: [
        ["state", "class"],
        ...classes.flatMap((members, index) => members.map((state) => [state, String(index + 1)])),
      ],
    },
  ],

  summary: () => html`the states of one class have the same labels, and the same moves up to classes`,

  evidence: ({ classes }, context) => ({
    emphasis: { classes: colouring(classes) },
    top: [quotientCard(classes, context)],
    bottom: [card("The classes", classList(classes))],
    shallowBottom: true,
  }),
};

export const approximantsPicture: Picture<ApproximantsAnswer, Refinement, SplitChoice & { level?: number }> =
  {
    styles,
    steps,

    forms: [
      { query: "approximants", title: "How many moves does it take to tell states apart?", labels: [] },
    ],

    emphasis: ({ levels }) => ({ classes: colouring(levels.at(-1) ?? []) }),

    chip: ({ levels }) => ({ text: `stable at ${approximant(levels.length - 1)}`, tone: "neutral" }),

    summary: () => html`each level follows from the one before, and the last one splits no further`,

    sheets: ({ levels }) => [
      {
        title: "Approximants",
        rows: [
          ["level", "block", "state"],
          ...levels.flatMap((blocks, level) =>
            blocks.flatMap((block, at) => block.map((state) => [String(level), String(at + 1), state])),
          ),
        ],
      },
    ],

    evidence({ levels }, context) {
      const last = levels.length - 1;
      const chosen = context.choice?.level ?? last;
      const blocks = levels[chosen] ?? [];
      const shown = [...levels.keys()].filter((level) => level < MOST_LEVELS - 1 || level === last);
      const buttons = shown.map(
        (level) => html`<button class="chip" aria-pressed=${level === chosen}
        @click=${() => context.choose({ level })}>${approximant(level)} · ${count(levels[level]?.length ?? 0, "block")}</button>`,
      );
      const body = html`<div class="chips" role="group" aria-label="Level">${buttons}${andMore(levels.length - shown.length)}</div>
      ${classList(blocks)}`;
      return {
        emphasis: { classes: colouring(blocks) },
        top: [quotientCard(levels[last] ?? [], context)],
        bottom: [card("The levels · pick one to colour the model by it", body)],
        shallowBottom: true,
      };
    },
  };
