/** The pictures of `classes` and `approximants`. */
import { html, type TemplateResult } from "lit";
import { approximant } from "../../../wasm/narration/classes.ts";
import { count } from "../../../wasm/narration/phrases.ts";
import type { ApproximantsAnswer, ClassesAnswer, StateName } from "../../../wasm/protocol/index.ts";
import { list } from "../common/parts.ts";
import { MODEL, type Picture } from "../common/picture.ts";
import { pseudocodeStyles } from "../common/pseudocode.ts";
import { networkStyles } from "../network/figure.ts";
import { blockColouring, classList, classListStyles } from "./class-list.ts";
import { classesPanel, quotientPanel } from "./quotient.ts";
import { noRefinement, type Refinement, reduceRefinement } from "./refinement.ts";
import { drawRefinement, type SplitChoice } from "./splitting.ts";

const styles = [classListStyles, networkStyles, pseudocodeStyles];
const steps = { initial: noRefinement, reduce: reduceRefinement, draw: drawRefinement };

export const isMinimal = (classes: StateName[][]): boolean => classes.every(({ length }) => length === 1);

export const classesPicture: Picture<ClassesAnswer, Refinement, SplitChoice> = {
  styles,
  steps,

  forms: [{ query: "classes", title: "Which states are bisimilar to which?", labels: [] }],

  emphasis: () => ({ showsClasses: true }),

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

  summary: ({ classes }) =>
    isMinimal(classes)
      ? html`No two states are bisimilar: each is a class of its own, so the model is already its own quotient.`
      : html`Nothing tells states of one colour apart: they have the same labels, and their moves reach each colour with the same probability.`,
  evidence: ({ classes, variant }, context) => ({
    emphasis: { showsClasses: true },
    main: { ...MODEL, title: "The model, with a colour for each class" },
    rail: isMinimal(classes)
      ? [{ name: "The classes", brief: classList(classes, classes) }]
      : [quotientPanel(context, variant), classesPanel(classes)],
    wideRail: !isMinimal(classes),
  }),
};

const describeLevels = ({ length }: StateName[][][]): TemplateResult =>
  html`At level n, two states share a block if n moves cannot tell them apart. Past ${approximant(length - 1)} nothing splits any more, so that is bisimilarity.`;

export const approximantsPicture: Picture<ApproximantsAnswer, Refinement, SplitChoice & { level?: number }> =
  {
    styles,
    steps,

    forms: [
      { query: "approximants", title: "How many moves does it take to tell states apart?", labels: [] },
    ],

    emphasis: () => ({ showsClasses: true }),

    chip: ({ levels }) => ({ text: `stable at ${approximant(levels.length - 1)}`, tone: "neutral" }),

    summary: ({ levels }) => describeLevels(levels),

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
      const chosen = context.choice?.level ?? levels.length - 1;
      const [blocks = [], classes = []] = [levels[chosen], levels.at(-1)];
      const buttons = levels.map(
        (_, level) => html`<button class="chip" aria-pressed=${level === chosen}
          @click=${() => context.choose({ level })}>Level ${level}</button>`,
      );
      const hasTau = context.source.outline.names.actions.includes("tau");
      return {
        sentence: html`${describeLevels(levels)}${hasTau ? " These are the levels of strong bisimilarity, for which tau is an action like any other." : ""}`,
        emphasis: { classes: blockColouring(blocks, classes) },
        main: {
          ...MODEL,
          title: html`At level ${chosen}, <b>${approximant(chosen)}</b> has ${count(blocks.length, "block")}`,
          kind: "strip",
          body: () => list(buttons, { kind: "chips", label: "Level" }),
        },
        rail: [
          {
            name: "The blocks",
            heading: `The blocks of ${approximant(chosen)}`,
            brief: classList(blocks, classes),
          },
          { ...quotientPanel(context), brief: undefined },
        ],
      };
    },
  };
