/** The picture of each kind of question. The stage, the editor and "Ask a question" all work from this table. */

import type { CSSResult } from "lit";
import catalogue from "#catalogue";
import { isStrong } from "../../wasm/narration/variants.ts";
import type { Answer, Variant } from "../../wasm/protocol/index.ts";
import type { QuestionCatalogue } from "../components/editor/editor.ts";
import { formOf, type QuestionForm } from "../components/editor/question-forms.ts";
import { comparisonPicture } from "./bisim/picture.ts";
import { approximantsPicture, classesPicture } from "./classes/picture.ts";
import type { Picture } from "./common/picture.ts";
import { comparePicture } from "./compare/picture.ts";
import { distancePicture } from "./distance/picture.ts";
import { stateMetricPicture } from "./distance/state-metric.ts";
import { kantorovichPicture } from "./kantorovich/picture.ts";
import { liftPicture } from "./lift/picture.ts";
import { characterisePicture } from "./logic/characterise.ts";
import { satPicture } from "./logic/sat.ts";
import { ownRelationPicture } from "./own-relation/picture.ts";
import { plainPicture } from "./plain.ts";
import { freerClassesPicture, freerComparisonPicture } from "./weak/picture.ts";

type Pictures = { [Query in Answer["query"]]?: Picture<Answer & { query: Query }> };

const pictures: Pictures = {
  bisim: comparisonPicture,
  sim: comparisonPicture,
  compare: comparePicture,
  lift: liftPicture,
  kantorovich: kantorovichPicture,
  classes: classesPicture,
  approximants: approximantsPicture,
  sat: satPicture,
  characterise: characterisePicture,
  distance: distancePicture,
  distances: distancePicture,
  bisimulation: ownRelationPicture,
  simulation: ownRelationPicture,
  statemetric: stateMetricPicture,
};

/** For the answers with `combined` or `weak`. */
const freerPictures: Pictures = {
  bisim: freerComparisonPicture,
  sim: freerComparisonPicture,
  classes: freerClassesPicture,
  bisimulation: ownRelationPicture,
  simulation: ownRelationPicture,
};

/** The questions that take a variant, and how each variant is offered. */
export const WITH_VARIANTS: string[] = catalogue.questions.flatMap(({ name, variants }) =>
  variants ? name : [],
);
export const VARIANT_TITLES: Record<Variant, string> = {
  strong: "Strong (∼): one move answers",
  combined: "Combined: a mixture may answer",
  weak: "Weak (≈): silent steps are free",
};

export function pictureOf(answer: Answer): Picture {
  return ((isStrong(answer) ? pictures : freerPictures)[answer.query] as Picture | undefined) ?? plainPicture;
}

export const pictureStyles: CSSResult[] = [
  ...new Set(
    [plainPicture, ...Object.values(pictures), ...Object.values(freerPictures)].flatMap(
      ({ styles }) => styles,
    ),
  ),
];

export const questionForms: QuestionForm[] = [
  ...new Set(Object.values(pictures).flatMap(({ forms }) => forms ?? [])),
].map(formOf);

export const questionCatalogue: QuestionCatalogue = {
  forms: questionForms,
  chip: (answer) => pictureOf(answer).chip(answer),
};
