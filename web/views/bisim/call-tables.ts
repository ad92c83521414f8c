/** The results that Match and MatchAction have collected so far. */
import { html, nothing, type TemplateResult } from "lit";
import { labelSet, move, weightedSum } from "../../../wasm/narration/phrases.ts";
import { isOneWay, type RelationQuery } from "../../../wasm/narration/relation-kind.ts";
import type { Side, Step, Transition } from "../../../wasm/protocol/index.ts";
import { andMore, pairNames, sentence, stateName } from "../../base/text/inline.ts";
import { newest } from "../../components/player/persistent-list.ts";
import { aside, either, list, rowTable, verdict } from "../common/parts.ts";
import type { Panel } from "../common/picture.ts";
import type { FrameOf } from "./search.ts";

const NAME = "The results";
const MOST_COLUMNS = 12;

export function callTitle(frame: FrameOf<"Match" | "MatchAction" | "Close">, step: Step): TemplateResult {
  const action = frame.call === "MatchAction" ? html`, ${sentence([{ action: frame.action }])}` : nothing;
  const hasReturned = step.kind === "matchResult" || step.kind === "actionResult";
  return html`${frame.call}(${pairNames(frame.pair)}${action})${hasReturned ? html` returns ${verdict(step.holds, "true", "false")}` : nothing}`;
}

function actionsTable(frame: FrameOf<"Match">, step: Step): TemplateResult {
  if (step.kind === "labels") {
    return html`<p>${stateName(frame.pair[0], "left")} has ${sentence(labelSet(step.left))}.</p>
      <p>${stateName(frame.pair[1], "right")} has ${sentence(labelSet(step.right))}.</p>
      <p>${verdict(false, "", "The labels differ")}</p>`;
  }
  if (frame.actions.length === 0) return html`<p>There is no move to answer.</p>`;
  const results = new Map(newest(frame.results).map(({ action, holds }) => [action, holds]));
  const open = html`<span class="muted">${step.kind === "match" ? "to be tried" : "not needed"}</span>`;
  const row = (action: string) => {
    const holds = results.get(action);
    return html`<tr><th scope="row">${sentence([{ action }])}</th>
      <td>${holds === undefined ? open : verdict(holds, "matched", "not matched")}</td></tr>`;
  };
  return html`${rowTable(html`<tr class="total"><th scope="col">Action</th><th scope="col">MatchAction</th></tr>`, frame.actions.map(row))}
    ${aside("The pair holds if it passes on every action. One failure settles it.")}`;
}

export const matchPanel = (frame: FrameOf<"Match">, step: Step): Panel => ({
  name: NAME,
  title: callTitle(frame, step),
  kind: "centred",
  body: () => actionsTable(frame, step),
});

function movesTable(frame: FrameOf<"MatchAction">, step: Step, query: RelationQuery): TemplateResult {
  const [s, t] = [stateName(frame.pair[0], "left"), stateName(frame.pair[1], "right")];
  if (frame.left.length === 0 || frame.right.length === 0) {
    const offers = (side: Side, state: unknown) =>
      frame[side].length === 0
        ? html`<p>${state} has no such move.</p>`
        : list(frame[side].map((each) => sentence(move(each, side))));
    return html`${offers("left", s)}${offers("right", t)}`;
  }
  const results = new Map(newest(frame.results).map(({ cell, holds }) => [cell.join(), holds]));
  const unmatched = step.kind === "actionResult" ? step.unmatched : undefined;
  const columns = frame.right.slice(0, MOST_COLUMNS);
  const table = (
    name: (transition: Transition, side: Side, index: number) => unknown,
    words: [string, string],
  ) => {
    const heading = (transition: Transition, side: Side, index: number) => {
      const fails = unmatched?.side === side && unmatched.transition.id === transition.id;
      return html`<th scope=${side === "left" ? "row" : "col"} class=${fails ? "unmatched" : "total"} aria-current=${fails ? "true" : nothing}>
        ${name(transition, side, index)}${fails ? html`<span class="unseen"> is unmatched</span>` : nothing}</th>`;
    };
    const cell = (holds: boolean | undefined) =>
      html`<td>${holds === undefined ? html`<span class="muted">?</span>` : verdict(holds, ...words)}</td>`;
    return rowTable(
      html`<tr><th scope="col">b</th>${columns.map((transition, column) => heading(transition, "right", column))}</tr>`,
      frame.left.map(
        (transition, row) =>
          html`<tr>${heading(transition, "left", row)}${columns.map((_, column) => cell(results.get(`${row},${column}`)))}</tr>`,
      ),
      words[0] === "" ? "tight" : "",
    );
  };
  const numbered = (_: Transition, side: Side, index: number) =>
    html`<i class="name ${side}">${side === "left" ? "Δ" : "Θ"}<sub>${index + 1}</sub></i>`;
  return html`${either(
    table(({ to }, side) => sentence(weightedSum(to, side)), ["true", "false"]),
    table(numbered, ["", ""]),
  )}${andMore(frame.right.length - columns.length)}
    ${aside(html`A row for each move of ${s}, and a column for each move of ${t}. Every row ${isOneWay(query) ? "" : "and every column "}needs a ✓.`)}`;
}

export const actionPanel = (frame: FrameOf<"MatchAction">, step: Step, query: RelationQuery): Panel => ({
  name: NAME,
  title: callTitle(frame, step),
  kind: "centred",
  body: () => movesTable(frame, step, query),
});
