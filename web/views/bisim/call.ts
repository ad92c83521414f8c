/** The picture that a step of Algorithm 2 changes: the model, a table of moves, or a network. */
import { html } from "lit";
import { moveOn } from "../../../wasm/narration/sat.ts";
import type { ComparisonAnswer, Step } from "../../../wasm/protocol/index.ts";
import { sentence, stateName } from "../../base/text/inline.ts";
import { newest } from "../../components/player/persistent-list.ts";
import { MODEL, type Panel, type Room, type StepContext } from "../common/picture.ts";
import { networkFigure, networkPanel } from "../network/figure.ts";
import { actionPanel, callTitle, matchPanel } from "./call-tables.ts";
import { endPanel, ideaPanel, restartPanel, wrongAssumptionPanel } from "./run-panels.ts";
import { type FrameOf, innermost, type Search } from "./search.ts";

/** What the innermost flow decides. */
function flowQuestion(stack: Search["stack"]): unknown {
  const frame = innermost(stack, "MatchAction");
  if (!frame) return "Can the left distribution be shared out over the right, along related pairs?";
  const [s, t] = [stateName(frame.pair[0], "left"), stateName(frame.pair[1], "right")];
  return html`Can the ${sentence(moveOn(frame.action))} of ${s} be shared out over that of ${t}, along related pairs?`;
}

/** The network while its edges are being found. */
function relationPanel(search: Search, frame: FrameOf<"MatchDistribution">, step: Step, room: Room): Panel {
  const { left, right, accepted } = frame;
  const asked = step.kind === "close" && step.outcome === "new" ? step.pair : undefined;
  const isAdded =
    step.kind === "matchResult" ? step.holds : step.kind === "close" && step.outcome === "assumed";
  const flow = {
    network: { left, right, edges: newest(accepted) },
    added: isAdded ? accepted?.item : undefined,
  };
  return {
    ...networkPanel(
      flow,
      html`${flowQuestion(downFrom(search, frame))} <b>First find those pairs.</b>`,
      room,
    ),
    body: () => networkFigure(flow, room, asked),
  };
}

/** The stack from `frame` down. */
function downFrom({ stack }: Search, frame: FrameOf<"MatchDistribution">): Search["stack"] {
  let rest = stack;
  while (rest && rest.item !== frame) rest = rest.rest;
  return rest;
}

/** The large picture first, and then the others that belong to this call. */
export function callPanels(search: Search, context: StepContext<ComparisonAnswer>): [Panel, ...Panel[]] {
  const { step, answer, seek, room } = context;
  const frame = search.stack?.item;
  if (step.kind === "done") return [endPanel(step, answer)];
  if (step.kind === "wrongAssumption") return [wrongAssumptionPanel(step.pair, search, answer.query, seek)];
  if (frame?.call === "Bis" && frame.run > 1) return [restartPanel(frame, search, answer.query)];
  if (frame?.call === "Check" && search.flow)
    return [networkPanel(search.flow, flowQuestion(search.stack), room)];

  const compared = innermost(search.stack, "MatchDistribution");
  const network = compared ? [relationPanel(search, compared, step, room)] : [];
  // A network between two single states shows less than the model does.
  const [wideNetwork] = compared && compared.left.length * compared.right.length > 1 ? network : [];
  if (frame?.call === "MatchAction") {
    const table = actionPanel(frame, step, answer.query);
    return frame.left.length * frame.right.length > 1 ? [table] : [{ ...MODEL, title: table.title }, table];
  }
  if (frame?.call === "Match") {
    const [model, table] = [{ ...MODEL, title: callTitle(frame, step) }, matchPanel(frame, step)];
    return wideNetwork && step.kind === "matchResult" && step.holds
      ? [wideNetwork, table]
      : [model, ...network, table];
  }
  if (!compared) return [MODEL, ideaPanel(answer)];
  const title = frame?.call === "Close" ? callTitle(frame, step) : flowQuestion(search.stack);
  return wideNetwork ? [wideNetwork] : [{ ...MODEL, title }, ...network];
}
