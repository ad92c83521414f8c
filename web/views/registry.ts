/** The picture of each kind of question. The stage, the editor and "Ask a question" all work from this table. */

import type { CSSResult } from "lit";
import type { Answer } from "../../wasm/protocol/index.ts";
import type { QuestionCatalogue } from "../components/editor/editor.ts";
import { formOf, type QuestionForm } from "../components/editor/question-forms.ts";
import { comparisonPicture } from "./bisim/picture.ts";
import { approximantsPicture, classesPicture } from "./classes/picture.ts";
import type { Picture } from "./common/picture.ts";
import { distancePicture } from "./distance/picture.ts";
import { stateMetricPicture } from "./distance/state-metric.ts";
import { kantorovichPicture } from "./kantorovich/picture.ts";
import { liftPicture } from "./lift/picture.ts";
import { characterisePicture } from "./logic/characterise.ts";
import { satPicture } from "./logic/sat.ts";
import { ownRelationPicture } from "./own-relation/picture.ts";
import { plainPicture } from "./plain.ts";

const pictures: { [Query in Answer["query"]]?: Picture<Answer & { query: Query }> } = {
  bisim: comparisonPicture,
  sim: comparisonPicture,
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

export function pictureOf(answer: Answer): Picture {
  return (pictures[answer.query] as Picture | undefined) ?? plainPicture;
}

export const pictureStyles: CSSResult[] = [
  ...new Set([plainPicture, ...Object.values(pictures)].flatMap(({ styles }) => styles)),
];

export const questionForms: QuestionForm[] = [
  ...new Set(Object.values(pictures).flatMap(({ forms }) => forms ?? [])),
].map(formOf);

export const questionCatalogue: QuestionCatalogue = {
  forms: questionForms,
  chip: (answer) => pictureOf(answer).chip(answer),
};
