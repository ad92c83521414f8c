/** One pair of a relation: how its two states answer each other, or the move that cannot be matched. */
import { html, type TemplateResult } from "lit";
import { move, opposite } from "../../../wasm/narration/phrases.ts";
import { moveOn } from "../../../wasm/narration/sat.ts";
import { say } from "../../../wasm/narration/sentence.ts";
import type { Lifting, Mismatch, Pair, PairEvidence, Subject } from "../../../wasm/protocol/index.ts";
import { andMore, pairNames, sentence } from "../../base/text/inline.ts";
import { pairKey } from "../../base/text/pair-key.ts";
import { ofDistributions, ofMoves } from "../../components/graph/emphasis.ts";
import { list, options, verdict } from "../common/parts.ts";
import { type EvidenceContext, MODEL, type Panel, type Scene } from "../common/picture.ts";
import type { WhyState } from "../logic/why-state.ts";
import { cutPanel } from "../network/cut.ts";
import { networkPanel } from "../network/figure.ts";
import { flowOf } from "../network/flow.ts";
import { weightPanel } from "../network/weight-table.ts";
import { replyScene } from "../replies/panels.ts";
import { answerTo, ofAnswer } from "../replies/shown-reply.ts";

/** What the user has chosen to look at in Why. */
export interface Choice {
  /** An index into the relation. */
  pair?: number;
  /** An index into that pair's matches, or into the replies that fail. */
  move?: number;
  /** An index into the story of a "no". */
  part?: number;
  /** Present while the formula of a "no" is being taken apart. */
  explorer?: { why: WhyState | undefined };
}

export type Context = EvidenceContext<Choice>;

const PAIRS_A_PAGE = 150;

/** A relation's pairs, to pick one. Those in `failing` get a cross. A long relation is listed a page at a time. */
export function pairPicker(
  relation: Pair[],
  chosen: number | undefined,
  { choose, show }: Context,
  failing: ReadonlySet<string> = new Set(),
): TemplateResult {
  const first = Math.floor((chosen ?? 0) / PAIRS_A_PAGE) * PAIRS_A_PAGE;
  const pick = (pair: number) => {
    choose({ pair });
    show();
  };
  const chips = relation.slice(first, first + PAIRS_A_PAGE).map((pair, offset) => {
    const fails = failing.has(pairKey(pair));
    return html`<button class="chip ${fails ? "bad" : ""}" data-pair=${pairKey(pair)} aria-pressed=${first + offset === chosen}
      @click=${() => pick(first + offset)}>${fails ? "✗ " : ""}${pairNames(pair)}</button>`;
  });
  const next = first + PAIRS_A_PAGE < relation.length ? first + PAIRS_A_PAGE : 0;
  const turn = html`<button class="button small" @click=${() => choose({ pair: next })}>From pair ${(next + 1).toLocaleString("en")}</button>`;
  return list(relation.length > PAIRS_A_PAGE ? [...chips, turn] : chips, { kind: "chips", label: "Pairs" });
}

function describeMatch({ side, left, right }: PairEvidence["matches"][number]): TemplateResult {
  const [ours, theirs] = [sentence(move(left, "left")), sentence(move(right, "right"))];
  if (side === "both") return html`${ours} and ${theirs} answer each other`;
  return side === "left" ? html`${ours} is answered by ${theirs}` : html`${theirs} is answered by ${ours}`;
}

/** Whether its network is worth a look. That between two single states is one line. */
const hasTellingNetwork = ({ lifting }: PairEvidence["matches"][number]): boolean =>
  lifting.left.length * lifting.right.length > 1;

/** How the two states of a related pair answer each other. */
export function matchesScene(pair: Pair, { choice, choose, detail, room, show }: Context): Scene {
  const matches = detail("pair", { pair })?.matches ?? [];
  const chosen = choice?.move ?? Math.max(0, matches.findIndex(hasTellingNetwork));
  const match = matches[chosen];
  const emphasis = {
    left: ofMoves(pair[0], match ? [match.left] : []),
    right: ofMoves(pair[1], match ? [match.right] : []),
  };
  if (!match)
    return {
      emphasis,
      main: MODEL,
      rail: [],
      sentence: html`At (${pairNames(pair)}) there is no move to answer.`,
    };
  const flow = flowOf(match.lifting);
  const go = (index: number) => {
    choose({ ...choice, move: index });
    show();
  };
  const answers: Panel = {
    name: "The moves",
    heading: html`The moves of (${pairNames(pair)})`,
    brief: options(matches.map(describeMatch), chosen, go),
  };
  const question = sentence(say`The weight function for the ${moveOn(match.left.action)}s of ${{ pair }}.`);
  const network = networkPanel(flow, question, room);
  const outcome = hasTellingNetwork(match)
    ? "all the probability can be shared out along related pairs"
    : "the states that they lead to are related";
  return {
    emphasis,
    main: hasTellingNetwork(match) ? network : { ...MODEL, title: "A move and its reply" },
    rail: [
      ...(matches.length > 1 ? [answers] : []),
      weightPanel("The weight function", flow),
      ...(hasTellingNetwork(match) ? [] : [network]),
    ],
    sentence: html`${describeMatch(match)}: ${outcome}.`,
  };
}

export function mismatchScene(
  subjects: [Subject, Subject],
  mismatch: Mismatch,
  { choice, choose, room, show }: Context,
): Scene {
  const both = ofDistributions(subjects[0].distribution, subjects[1].distribution);
  if (mismatch.kind === "labels")
    return {
      emphasis: both,
      main: { ...MODEL, title: "States with different labels are never related" },
      rail: [],
    };
  const failure = (lifting: Lifting) => ({
    main: networkPanel(
      flowOf(lifting),
      "Not all the probability can be shared out along related pairs.",
      room,
    ),
    rail: lifting.holds ? [] : [cutPanel(lifting)],
  });
  if (mismatch.kind === "distributions") return { emphasis: both, ...failure(mismatch.lifting) };
  const { side, transition, replies, more } = mismatch;
  const other = opposite(side);
  if (mismatch.reply) {
    const { reply } = mismatch;
    return replyScene(
      answerTo(transition, side, reply),
      ofAnswer(transition, reply, other),
      room,
      "The move that has no answer",
    );
  }
  const chosen = choice?.move ?? 0;
  const reply = replies[chosen];
  const emphasis = {
    [side]: ofMoves(transition.from, [transition]),
    [other]: ofMoves(subjects[other === "left" ? 0 : 1].name, reply ? [reply.transition] : []),
  };
  if (!reply) return { emphasis, main: { ...MODEL, title: "The move that cannot be matched" }, rail: [] };
  const attempts = replies.map(
    (attempt) => html`${verdict(false, "", "")} ${sentence(move(attempt.transition, other))}`,
  );
  const go = (index: number) => {
    choose({ ...choice, move: index });
    show();
  };
  const tried: Panel = {
    name: "The replies that fail",
    brief: html`${options(attempts, chosen, go)}${andMore(more)}`,
  };
  const { main, rail } = failure(reply.lifting);
  return { emphasis, main, rail: replies.length > 1 ? [tried, ...rail] : rail };
}
