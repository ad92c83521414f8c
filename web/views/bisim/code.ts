/** Algorithm 2 as pseudocode, with the call stack above it. */

import { html, nothing, type TemplateResult } from "lit";
import { isOneWay, type RelationQuery } from "../../../wasm/narration/relation-kind.ts";
import type { Step } from "../../../wasm/protocol/index.ts";
import { pairNames, sentence } from "../../base/text/inline.ts";
import { newest, sizeOf } from "../../components/player/persistent-list.ts";
import { card } from "../common/card.ts";
import { type Listing, pseudocode } from "../common/pseudocode.ts";
import { checkListing } from "../network/figure.ts";
import type { Frame, Search } from "./search.ts";

const MOST_FRAMES = 6;

function listings(query: RelationQuery, onStates: boolean): Record<Frame["call"], Listing> {
  const subjects = onStates ? "s, t" : "Δ, Θ";
  const outer = {
    head: `*Bisim*(${subjects})`,
    start: " NotBisim := ∅",
    fun: ` *fun* Bis(${subjects})`,
    bis: "  Visited := ∅;  Assumed := ∅",
    call: onStates ? "  Match(s, t)" : "  MatchDistribution(Δ, Θ)",
    handle: ` *handle* WrongAssumption ⇒ Bis(${subjects})`,
    done: ` *return* Bis(${subjects})`,
  };
  return {
    Bisim: outer,
    Bis: outer,
    Match: {
      head: "*Match*(s, t)",
      match: " add (s, t) to Visited",
      labels: " b := same labels, and MatchAction(s, t, a) for every a",
      test: " *if* b = false",
      refute: "  add (s, t) to NotBisim",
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
      refuted: " *if* (s, t) ∈ NotBisim *return* false",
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

function crumb(frame: Frame): unknown {
  if (frame.call === "Bis") return `Bis, run ${frame.run}`;
  if (frame.call === "MatchAction") return html`MatchAction(${sentence([{ action: frame.action }])})`;
  return "pair" in frame ? html`${frame.call}(${pairNames(frame.pair)})` : frame.call;
}

export function codeCard(
  { stack }: Search,
  step: Step,
  query: RelationQuery,
  onStates: boolean,
): TemplateResult {
  const frames = newest(stack, sizeOf(stack) === MOST_FRAMES + 1 ? Infinity : MOST_FRAMES);
  const hidden = sizeOf(stack) - frames.length;
  const all = listings(query, onStates);
  const title = html`<span class="unseen">Call stack: </span>${hidden > 0 ? `${hidden.toLocaleString("en")} more calls › ` : nothing}${frames.map(
    (frame, index) =>
      index < frames.length - 1 ? html`${crumb(frame)} › ` : html`<b class="top-frame">${crumb(frame)}</b>`,
  )}`;
  const { Bis: _sameAsBisim, ...procedures } = all;
  return card(
    title,
    html`${pseudocode(all[stack?.item.call ?? "Bisim"], currentLines(step))}
      <details class="whole"><summary>The whole algorithm</summary>${Object.values(procedures).map((listing) => pseudocode(listing, []))}</details>`,
    "code",
  );
}
