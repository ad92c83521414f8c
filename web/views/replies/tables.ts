/** A scheduler, and the scores that rule out every scheduler, as tables. */
import { html, nothing, type TemplateResult } from "lit";
import { isGreater, sumOf } from "../../../wasm/narration/arithmetic.ts";
import { move, stateSet, weightedSum } from "../../../wasm/narration/phrases.ts";
import { explainScores, type Scores } from "../../../wasm/narration/replies.ts";
import { type Sentence, say } from "../../../wasm/narration/sentence.ts";
import type { Fraction, Scheduler, StateName } from "../../../wasm/protocol/index.ts";
import { comparing } from "../../base/text/fraction.ts";
import { fraction, sentence } from "../../base/text/inline.ts";
import { aside, rowTable } from "../common/parts.ts";
import type { ShownReply } from "./shown-reply.ts";

const heads = (names: unknown[]) => html`<tr>${names.map((name) => html`<th scope="col">${name}</th>`)}</tr>`;

const row = (heading: Sentence, values: unknown[], kind?: string) =>
  html`<tr class=${kind ?? nothing}><th scope="row">${sentence(heading)}</th>${values.map((value) => html`<td>${value}</td>`)}</tr>`;

const sideBySide = (values: Fraction[]) => comparing(values, () => values.map(fraction));

export function schedulerTable({ reply, side }: ShownReply, { steps, result }: Scheduler): TemplateResult {
  const isWeak = reply.variant === "weak";
  const rows = steps.map(({ transition, after, chance, flow }) =>
    row(
      say`${move(transition, side, 3)}${after ? say` (after ${{ action: reply.action }})` : []}`,
      (isWeak ? [chance, flow] : [flow]).map(fraction),
    ),
  );
  const reading =
    "Each time that it comes to a state, it takes a move with that move's chance, and otherwise stops. In a loop, a move can be taken more than once on average.";
  return html`${rowTable(heads(isWeak ? ["Move", "Chance", "Times taken"] : ["Move", "Weight"]), rows, "tight")}
    <p>${sentence(say`It ends in ${weightedSum(result, side)}.`)}</p>${isWeak ? aside(reading) : nothing}`;
}

/** Each state stands in the row of the target that gives it its score. */
export function scoresTable({ reply, side, names }: ShownReply, scores: Scores): TemplateResult {
  const { prices, closest, needed, best } = scores;
  const priceAt = (place: number): Fraction => prices[place] ?? "0";
  const placeOf = (state: StateName): number =>
    reply.targets.reduce(
      (found, { states, any }, place) =>
        (any || states.includes(state)) && (found < 0 || isGreater(priceAt(place), priceAt(found)))
          ? place
          : found,
      -1,
    );
  const reachable = scores.scores.flatMap(([state, score]) => (score === null ? [] : state));
  const line = (place: number, label: Sentence, weight: Fraction) => {
    const own = reachable.filter((state) => placeOf(state) === place);
    const reached = sumOf(closest.result.flatMap(([state, mass]) => (own.includes(state) ? mass : [])));
    return row(label, [
      sentence(own.length > 0 ? stateSet(own, side, 2) : ["none"]),
      fraction(priceAt(place)),
      ...sideBySide([weight, reached]),
    ]);
  };
  const rows = [
    ...reply.targets.map(({ weight, any }, place) =>
      line(place, any ? ["any other state"] : names.label(place), weight),
    ),
    ...(reachable.some((state) => placeOf(state) < 0) ? [line(-1, ["any other state"], "0")] : []),
    row(
      ["Average score"],
      ["", "", ...sideBySide([needed, best]).map((value) => html`<b>${value}</b>`)],
      "total",
    ),
  ];
  const own = sentence(say`${{ state: reply.state, side }}'s best try`);
  return html`${rowTable(heads(["Where it ends", "States", "Score", "Chance needed", own]), rows, "tight")}
    ${explainScores(reply.state, scores, names, side).map((line) => aside(sentence(line)))}`;
}
