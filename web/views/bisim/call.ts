/** The picture of the call that is running. */

import { html, nothing, type TemplateResult } from "lit";
import { describeDifference } from "../../../wasm/narration/equivalence.ts";
import { labelSet, move, subject, weightedSum } from "../../../wasm/narration/phrases.ts";
import { isOneWay, type RelationQuery, relationNoun } from "../../../wasm/narration/relation-kind.ts";
import type { ComparisonAnswer, Pair, Step, Transition } from "../../../wasm/protocol/index.ts";
import { andMore, pairChip, pairNames, sentence, stateName } from "../../base/text/inline.ts";
import { newest } from "../../components/player/persistent-list.ts";
import { card, verdict } from "../common/card.ts";
import type { StepContext } from "../common/picture.ts";
import { displayed, paragraphs } from "../logic/display.ts";
import { networkCard, networkFigure } from "../network/figure.ts";
import { assumption, type FrameOf, innermost, type Search } from "./search.ts";

const MOST_ROWS = 12;
const MOST_CHIPS = 30;

function goalCard({ query, subjects }: ComparisonAnswer): TemplateResult {
  const [s, t] = [sentence([subject(subjects[0], "left")]), sentence([subject(subjects[1], "right")])];
  return card(
    "The idea",
    html`<p>Look for a <b>${relationNoun(query)}</b>: a relation R that relates ${s} to ${t}, and in each of whose pairs</p>
      <ol class="reasons">
        <li>every move of the left state is answered by a move of the right one with the same action${
          isOneWay(query) ? "" : ", and the other way round"
        };</li>
        <li>the probability of the one move can be shared out over that of the other, along pairs of R only.</li>
      </ol>
      <p class="aside">The second is a flow problem, which Check solves. Press <b>Next</b> or → to follow the search.</p>`,
  );
}

function restartCard({ run }: FrameOf<"Bis">, { notBisim }: Search): TemplateResult {
  return card(
    `Run ${run}`,
    html`<p>The search starts from the top, and keeps only what is certain: the pairs that failed.</p>
      <p class="chips">${newest(notBisim, MOST_CHIPS).map((pair) => pairChip(pair, "bad"))}</p>
      <p class="aside">Each restart adds a pair to NotBisim, and there are only so many pairs, so the restarts come to an end.</p>`,
  );
}

function endCard(step: Step & { kind: "done" }, answer: ComparisonAnswer): TemplateResult {
  const relation = answer.relation ?? [];
  const body = step.holds
    ? html`<p>Visited − NotBisim is a ${relationNoun(answer.query)}:</p>
        <p class="chips">${relation.slice(0, MOST_CHIPS).map((pair) => pairChip(pair, "good"))}${andMore(relation.length - MOST_CHIPS)}</p>
        <p class="aside"><b>Evidence</b> shows the weight functions behind each pair.</p>`
    : html`<p>No ${relationNoun(answer.query)} relates the two.</p>
        ${answer.tree ? displayed(answer.tree, { rounds: [] }) : nothing}${paragraphs(describeDifference(answer))}
        <p class="aside"><b>Evidence</b> shows what cannot be matched, and why.</p>`;
  return card(html`Bisim returns ${verdict(step.holds, "true", "false")}`, body);
}

function wrongAssumptionCard(pair: Pair, search: Search, seek: (index: number) => void): TemplateResult {
  const since = assumption(search, pair)?.index ?? 0;
  const doubtful = newest(search.matched, MOST_CHIPS).filter(({ index }) => index > since);
  return card(
    "WrongAssumption",
    html`<ol class="reasons">
      <li>At <button class="link" @click=${() => seek(since)}>step ${since + 1}</button>, the search came back to
        ${pairChip(pair, "highlight")} and assumed that it holds.</li>
      <li>${
        doubtful.length > 0
          ? html`Since then it has accepted ${doubtful.map((entry) => html`${pairChip(entry.pair)} `)}which may rest on that.`
          : "Every Check since then may have used that pair."
      }</li>
      <li>Now ${pairChip(pair, "bad")} has failed, so the assumption was wrong.</li>
      <li>So Bis starts again. The pair stays in NotBisim, and is never assumed again.</li>
    </ol>`,
    "alarm",
  );
}

function matchCard(frame: FrameOf<"Match">, step: Step): TemplateResult {
  const results = new Map(newest(frame.results).map(({ action, holds }) => [action, holds]));
  const returned =
    step.kind === "matchResult" ? html` returns ${verdict(step.holds, "true", "false")}` : nothing;
  const title = html`Match(${pairNames(frame.pair)})${returned}`;
  if (step.kind === "labels") {
    return card(
      title,
      html`<p>${stateName(frame.pair[0], "left")} has ${sentence(labelSet(step.left))}.</p>
        <p>${stateName(frame.pair[1], "right")} has ${sentence(labelSet(step.right))}.</p>
        <p>${verdict(false, "", "The labels differ")}</p>`,
    );
  }
  const row = (action: string) => {
    const holds = results.get(action);
    const open = html`<span class="muted">${step.kind === "match" ? "to be tried" : "not needed"}</span>`;
    return html`<tr><th scope="row">${sentence([{ action }])}</th>
      <td>${holds === undefined ? open : verdict(holds, "matched", "not matched")}</td></tr>`;
  };
  if (frame.actions.length === 0) return card(title, html`<p>There is no move to answer.</p>`);
  return card(
    title,
    html`<p>The pair holds if it passes on every action. One failure settles it.</p>
      <table><tr class="total"><th scope="col">Action</th><th scope="col">MatchAction</th></tr>
        ${frame.actions.slice(0, MOST_ROWS).map(row)}</table>
      ${andMore(frame.actions.length - MOST_ROWS)}`,
  );
}

function actionCard(frame: FrameOf<"MatchAction">, step: Step, query: RelationQuery): TemplateResult {
  const results = new Map(newest(frame.results).map(({ cell, holds }) => [cell.join(), holds]));
  const result = step.kind === "actionResult" ? step : undefined;
  const title = html`MatchAction(${pairNames(frame.pair)}, ${sentence([{ action: frame.action }])})${
    result ? html` returns ${verdict(result.holds, "true", "false")}` : nothing
  }`;
  if (frame.left.length === 0 || frame.right.length === 0) {
    const offers = (transitions: Transition[], side: "left" | "right", state: string) =>
      transitions.length === 0
        ? html`<p>${stateName(state, side)} has no such move.</p>`
        : transitions
            .slice(0, MOST_ROWS)
            .map((transition) => html`<p>${sentence(move(transition, side))}</p>`);
    return card(
      title,
      html`${offers(frame.left, "left", frame.pair[0])}${offers(frame.right, "right", frame.pair[1])}`,
    );
  }
  const [rows, columns] = [frame.left.slice(0, MOST_ROWS), frame.right.slice(0, MOST_ROWS)];
  const heading = (transition: Transition, side: "left" | "right") => {
    const unmatched = result?.unmatched?.side === side && result.unmatched.transition.id === transition.id;
    return html`<th scope=${side === "left" ? "row" : "col"} class=${unmatched ? "unmatched" : "total"}>
      ${sentence(weightedSum(transition.to, side))}${unmatched ? html`<br />${verdict(false, "", "unmatched")}` : nothing}</th>`;
  };
  const cell = (row: number, column: number) => {
    const holds = results.get(`${row},${column}`);
    return html`<td>${holds === undefined ? html`<span class="muted">?</span>` : verdict(holds, "true", "false")}</td>`;
  };
  return card(
    title,
    html`<table>
        <tr><th scope="col">b</th>${columns.map((transition) => heading(transition, "right"))}</tr>
        ${rows.map((transition, row) => html`<tr>${heading(transition, "left")}${columns.map((_, column) => cell(row, column))}</tr>`)}
      </table>
      ${andMore(frame.left.length + frame.right.length - rows.length - columns.length)}
      <p class="aside">A row for each move of ${stateName(frame.pair[0], "left")}, and a column for each move of
        ${stateName(frame.pair[1], "right")}. Every row ${isOneWay(query) ? "" : "and every column "}needs a ✓.</p>`,
  );
}

function relationCard({ left, right, accepted }: FrameOf<"MatchDistribution">, step: Step): TemplateResult {
  const asked = step.kind === "close" && step.outcome === "new" ? step.pair : undefined;
  const edges = newest(accepted);
  return card(
    `Building R for the network · ${edges.length === 1 ? "1 pair" : `${edges.length} pairs`} so far`,
    networkFigure({ network: { left, right, edges } }, undefined, asked),
  );
}

export function callCard(
  search: Search,
  { step, answer, seek }: StepContext<ComparisonAnswer>,
): TemplateResult {
  if (step.kind === "done") return endCard(step, answer);
  if (step.kind === "wrongAssumption") return wrongAssumptionCard(step.pair, search, seek);
  const frame = search.stack?.item;
  if (frame?.call === "Bis" && frame.run > 1) return restartCard(frame, search);
  if (frame?.call === "Match") return matchCard(frame, step);
  if (frame?.call === "MatchAction") return actionCard(frame, step, answer.query);
  if (frame?.call === "Check" && search.flow) return networkCard(search.flow);
  const distributions = innermost(search.stack, "MatchDistribution");
  return distributions ? relationCard(distributions, step) : goalCard(answer);
}
