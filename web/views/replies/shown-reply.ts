/** A combined or weak answer, or the lack of one, as the pictures in this folder take it. */

import { sumOf } from "../../../wasm/narration/arithmetic.ts";
import { opposite } from "../../../wasm/narration/phrases.ts";
import { eventOf, isOrdinary, schedulerOf, scoresOf } from "../../../wasm/narration/replies.ts";
import type { Sentence } from "../../../wasm/narration/sentence.ts";
import { bySuccessors, type TargetNames } from "../../../wasm/narration/targets.ts";
import type {
  Fraction,
  Reply,
  Scheduler,
  Side,
  StateName,
  Transition,
} from "../../../wasm/protocol/index.ts";
import { type Emphasis, ofMoves, type SideEmphasis, support } from "../../components/graph/emphasis.ts";

export interface ShownReply {
  reply: Reply;
  /** That of the state that answers. */
  side: Side;
  names: TargetNames;
  /** The state on the other side, which does what is needed. A formula has none. */
  rival?: Sentence;
  /** The move that is to be answered, if there is one. */
  move?: Transition;
  /** Another reason against the same two states, whose convex hull shows more. */
  fuller?: ShownReply;
}

/** The answer to `move`, a move of `side`. */
export const answerTo = (
  move: Transition,
  side: Side,
  reply: Reply,
  names = bySuccessors(reply, side),
): ShownReply => ({
  reply,
  side: opposite(side),
  names,
  rival: [{ state: move.from, side }],
  move,
});

/** Where a scheduler starts, which moves it takes and where it stops. */
function ofScheduler(state: StateName, scheduler: Scheduler | undefined): SideEmphasis {
  return {
    states: [state],
    transitions: scheduler?.steps.map(({ transition }) => transition.id),
    targets: support(scheduler?.result ?? []),
  };
}

/** One ordinary move needs no numbers: the graph has its probabilities already. */
const needsNumbers = (scheduler: Scheduler | undefined): scheduler is Scheduler =>
  scheduler !== undefined && scheduler.steps.length > 0 && !isOrdinary(scheduler);

/** A move that is taken both before and after the action has one arrow, and so the sum. */
function flowsOf({ steps }: Scheduler): [number, Fraction][] {
  const flows = new Map<number, Fraction>();
  for (const { transition, flow } of steps)
    flows.set(transition.id, sumOf([flows.get(transition.id) ?? "0", flow]));
  return [...flows];
}

export function withScheduler(side: Side, state: StateName, scheduler: Scheduler | undefined): Emphasis {
  return {
    [side]: ofScheduler(state, scheduler),
    scheduled: needsNumbers(scheduler) ? { flows: flowsOf(scheduler), stops: scheduler.result } : undefined,
  };
}

/** The states whose probability the refutation bounds. */
function scoringStates(failing: Reply, others: Reply[]): Set<StateName> | undefined {
  const scores = scoresOf(failing);
  const event = scores && eventOf(scores);
  return (
    event &&
    new Set([failing, ...others].flatMap(({ targets }) => event.flatMap((at) => targets[at]?.states ?? [])))
  );
}

/** A move, and on `side` its answer or the closest that there is. */
export function ofAnswer(transition: Transition, reply: Reply, side: Side): Emphasis {
  const scores = scoresOf(reply);
  const event = scores && eventOf(scores);
  const successors = event?.flatMap((at) => reply.targets[at]?.of ?? []) ?? [];
  return {
    [opposite(side)]: ofMoves(transition.from, [transition]),
    ...withScheduler(side, reply.state, schedulerOf(reply)),
    ticked: event && new Set([...successors, ...(scoringStates(reply, []) ?? [])]),
  };
}

/** What the state on `side` can do, beside the closest that the other gets. */
export function ofContrast(can: Reply, cannot: Reply, side: Side): Emphasis {
  const ours = withScheduler(side, can.state, schedulerOf(can));
  const theirs = withScheduler(opposite(side), cannot.state, schedulerOf(cannot));
  const other = opposite(side);
  const both = { ...ours, ...theirs, ticked: scoringStates(cannot, [can]) };
  const stops = schedulerOf(cannot) ? [] : (ours.scheduled?.stops ?? []);
  const flows = [ours, theirs].flatMap(({ scheduled }) => scheduled?.flows ?? []);
  if (flows.length === 0) return { ...both, scheduled: undefined };
  const isShared = (id: number) => [side, other].every((each) => both[each]?.transitions?.includes(id));
  if (!flows.some(([id]) => isShared(id))) return { ...both, scheduled: { flows, stops } };
  // An arrow has room for one number and one colour, so where the two meet, only one of them is counted.
  const [owner, { scheduled }, rest] = theirs.scheduled
    ? [{ state: cannot.state, side: other }, theirs, side]
    : [{ state: can.state, side }, ours, other];
  return {
    ...both,
    [rest]: { ...both[rest], transitions: both[rest]?.transitions?.filter((id) => !isShared(id)) },
    scheduled: { flows: scheduled?.flows ?? [], stops, owner },
  };
}
