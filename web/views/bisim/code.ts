/** Algorithm 2 as pseudocode, and its call stack. */

import { css, html, nothing } from "lit";
import { count } from "../../../wasm/narration/phrases.ts";
import { algorithmNames, isOneWay, type RelationQuery } from "../../../wasm/narration/relation-kind.ts";
import type { ComparisonAnswer, Step } from "../../../wasm/protocol/index.ts";
import { pairNames, sentence } from "../../base/text/inline.ts";
import { icon } from "../../base/theme/icons.ts";
import { newest, sizeOf } from "../../components/player/persistent-list.ts";
import { list } from "../common/parts.ts";
import type { Panel, StepContext } from "../common/picture.ts";
import { type Listing, pseudocode } from "../common/pseudocode.ts";
import { checkListing } from "../network/figure.ts";
import { type Frame, innermost, type Search } from "./search.ts";

const STACK = "The code and its call stack";
const MOST_FRAMES = 200;

function listings(query: RelationQuery, onStates: boolean): Record<Frame["call"], Listing> {
  const subjects = onStates ? "s, t" : "Δ, Θ";
  const { main, run, failed } = algorithmNames(query);
  const outer = {
    head: `*${main}*(${subjects})`,
    start: ` ${failed} := ∅`,
    fun: ` *fun* ${run}(${subjects})`,
    bis: "  Visited := ∅;  Assumed := ∅",
    call: onStates ? "  Match(s, t)" : "  MatchDistribution(Δ, Θ)",
    handle: ` *handle* WrongAssumption ⇒ ${run}(${subjects})`,
    done: ` *return* ${run}(${subjects})`,
  };
  return {
    Bisim: outer,
    Bis: outer,
    Match: {
      head: "*Match*(s, t)",
      match: " add (s, t) to Visited",
      labels: " b := same labels, and MatchAction(s, t, a) for every a",
      test: " *if* b = false",
      refute: `  add (s, t) to ${failed}`,
      wrongAssumption: "  *if* (s, t) ∈ Assumed *raise* WrongAssumption",
      matchResult: " *return* b",
    },
    MatchAction: {
      head: "*MatchAction*(s, t, a)",
      action: " *for all* s –a→ Δ_{i} and t –a→ Θ_{j}",
      call: "  b_{ij} := MatchDistribution(Δ_{i}, Θ_{j})",
      actionResult: isOneWay(query)
        ? " *return* every row of b has a true"
        : " *return* every row of b has a true, and so has every column",
    },
    MatchDistribution: {
      head: "*MatchDistribution*(Δ, Θ)",
      distribution: " R := {(s, t) ∈ ⌈Δ⌉ × ⌈Θ⌉ | Close(s, t)}",
      call: " *return* Check(Δ, Θ, R)",
    },
    Close: {
      head: "*Close*(s, t)",
      refuted: ` *if* (s, t) ∈ ${failed} *return* false`,
      visited: " *else if* (s, t) ∈ Visited",
      assumed: "  add (s, t) to Assumed;  *return* true",
      new: " *else return* Match(s, t)",
    },
    Check: checkListing,
  };
}

function currentLines(step: Step): string[] {
  if (step.kind === "close") return [step.outcome];
  if (step.kind === "matchResult" && !step.holds) return ["refute"];
  if (step.kind === "bis" && step.run > 1) return ["bis", "handle"];
  return [step.kind];
}

function callOf(frame: Frame, query: RelationQuery): unknown {
  const { main, run } = algorithmNames(query);
  if (frame.call === "Bisim") return main;
  if (frame.call === "Bis") return `${run}, run ${frame.run}`;
  if (frame.call === "MatchAction")
    return html`MatchAction(${pairNames(frame.pair)}, ${sentence([{ action: frame.action }])})`;
  if ("pair" in frame) return html`${frame.call}(${pairNames(frame.pair)})`;
  return frame.call === "Check" ? "Check(Δ, Θ, R)" : "MatchDistribution(Δ, Θ)";
}

/** The running procedure under one line about the stack, which opens the rest; and the whole algorithm. */
export function codePanels(
  { stack }: Search,
  { step, answer, show }: StepContext<ComparisonAnswer>,
): { stack: Panel; whole: Panel } {
  const { query, subjects } = answer;
  const all = listings(
    query,
    subjects.every(({ isState }) => isState),
  );
  const call = stack?.item.call ?? "Bisim";
  const { head: _inHeading, ...lines } = all[call];
  const outer = innermost(stack?.rest, "Match");
  const frames = () =>
    list(
      newest(stack, MOST_FRAMES).map((frame) =>
        frame === stack?.item
          ? html`<b aria-current="step">${callOf(frame, query)}</b>`
          : callOf(frame, query),
      ),
      { keep: "last", total: sizeOf(stack) },
    );
  const procedures = () => {
    const { Bis: _sameAsBisim, ...rest } = all;
    return Object.values(rest).map((listing) =>
      pseudocode(listing, listing === all[call] ? currentLines(step) : []),
    );
  };
  return {
    stack: {
      name: STACK,
      title: "The call stack, with the running call last",
      kind: "code",
      heading: html`<b>${stack ? callOf(stack.item, query) : nothing}</b>
        <button class="depth" title="Open the call stack" @click=${() => show(STACK)}>${outer ? html`in Match(${pairNames(outer.pair)}), ` : nothing}${count(sizeOf(stack), "call")} deep${icon("down")}</button>`,
      brief: pseudocode(lines, currentLines(step)),
      body: frames,
    },
    whole: {
      name: "All the code",
      title: "Algorithm 2",
      body: () => list(procedures(), { kind: "procedures" }),
    },
  };
}

export const codeStyles = css`
  .code > .caption { align-items: start; }
  .entry.code .swap { display: none; }
  .entry.code .pseudocode li { padding-inline-start: calc(0.4em + var(--indent) * 1em); }
  .entry.code h2 { display: flex; flex-wrap: wrap; align-items: center; column-gap: 0.6em; }
  .depth { min-height: 24px; padding: 0; border: 0; background: none; font-weight: 400; text-align: start; }
  .depth .icon { vertical-align: middle; }
  .procedures { columns: 21em; column-gap: 1.5em; }
  .procedures > li { padding: 0 0.4em 0.5em; break-inside: avoid; }
`;
