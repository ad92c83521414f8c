/** Sentences for `lift` and for Check (Algorithm 1). */
import type { Answer, FlowStep, LiftAnswer, Lifting, Network, StateName, Weight } from "../protocol/index.ts";
import type { AnswerNarrator, StepContext, StepNarrators } from "./narrator.ts";
import { hasChoice, onlyPair } from "./network-shape.ts";
import {
  count,
  fitting,
  joined,
  left,
  listed,
  movesOn,
  number,
  right,
  stateSet,
  subject,
} from "./phrases.ts";
import { located, type Reader, readerOf } from "./reader.ts";
import { type Sentence, say } from "./sentence.ts";
import type { StepOf } from "./trace-scan.ts";

type Cut = Pick<Lifting & { holds: false }, "cut" | "image" | "cutMass" | "imageMass"> &
  Partial<Pick<Network, "right">>;

/** A weight function with more entries than this is left to the picture. */
const MOST_WEIGHTS = 3;

const group = (states: StateName[], side: "left" | "right", most?: number): Sentence =>
  states.length === 1 && states[0] !== undefined
    ? [{ state: states[0], side }]
    : stateSet(states, side, most);

/** Why a cut rules out every weight function, without a full stop. It names `most` states of each side. */
export function describeCut({ cut, image, cutMass, imageMass, right: theta }: Cut, most?: number): Sentence {
  const only = theta?.length === 1 ? theta[0]?.[0] : undefined;
  const senders = group(cut, "left", most);
  if (cutMass === "1" && image.length === 0) {
    const receiver = only === undefined ? "any state on the right" : right(only);
    return say`${cut.length === 1 ? say`${senders} is not` : "no state on the left is"} related to ${receiver}`;
  }
  const [has, is] = cut.length === 1 ? ["has", "is"] : ["together have", "are"];
  const supply = cutMass === "1" ? say`all the probability` : say`${number(cutMass)} to place`;
  const limit =
    image.length === 0
      ? say`to no state on the right`
      : say`only to ${group(image, "right", most)}, which ${image.length === 1 ? "has" : "have"} room for ${number(imageMass)}`;
  return say`${senders} ${has} ${supply}, but ${is} related ${limit}`;
}

export function describeWeight([from, to, p]: Weight): Sentence {
  return say`w(${left(from)}, ${right(to)}) = ${number(p)}`;
}

export const liftNarrator: AnswerNarrator<LiftAnswer> = {
  answer: ({ subjects, relationName, holds }) =>
    say`${subject(subjects[0], "left")} and ${subject(subjects[1], "right")} are ${holds ? "" : "not "}related by the lifting of ${{ name: relationName }}`,

  evidence: (answer) =>
    answer.holds
      ? [say`A weight function:`, ...answer.weights.map((weight) => say`  ${describeWeight(weight)}`)]
      : [say`A cut: ${describeCut(answer)}.`],
};

/** Wordings of how an augmenting path makes room at its second state, the fullest first. */
function describeDetour({ path, amount }: StepOf<"augment">): Sentence[] {
  const handovers = path
    .slice(1, -1)
    .flatMap((giver, at) =>
      at % 2 === 1
        ? [{ giver: left(giver), from: right(path[at] ?? ""), to: right(path[at + 2] ?? "") }]
        : [],
    );
  const [only] = handovers;
  if (only && handovers.length === 1) {
    const detour = say`To make room, ${only.giver} takes ${number(amount)} back from ${only.from} and sends it to ${only.to}`;
    return [say`${detour} (a backward edge).`, say`${detour}.`];
  }
  const shifts = handovers.map(
    ({ giver, from, to }) => say`${giver} shifts ${number(amount)} from ${from} to ${to}`,
  );
  return [
    say`To make room, ${listed(shifts)}.`,
    say`To make room, ${handovers.length} states each shift ${number(amount)} to another partner.`,
  ];
}

const relationIn = (answer?: Answer): Sentence =>
  answer?.query === "lift" ? [{ name: answer.relationName }] : ["R"];

/** What Check is comparing: "these a-moves". */
function compared({ scope: { action } }: Reader): Sentence {
  return action ? say`these ${movesOn(action.action)}` : say`the two distributions`;
}

/** The weights of the flow that ends at this step, if it has few. Without a choice, each path is one of them. */
function forcedWeights({ steps, index }: StepContext): Sentence[] {
  const paths = steps.slice(Math.max(0, index - MOST_WEIGHTS - 1), index);
  const start = paths.findLastIndex(({ kind }) => kind === "network");
  if (start < 0) return [];
  const weights = paths.slice(start).flatMap((step) => (step.kind === "augment" ? step.hops : []));
  const shares = weights.map(
    ([from, to, p], at) => say`${number(p)} ${at === 0 ? "goes " : ""}from ${left(from)} to ${right(to)}`,
  );
  return [joined(shares, ", ")];
}

/** Whether the reader comes to the result of a Check without having seen its network. */
const hasSkippedFlow = ({ skips, scope: { network, distribution } }: Reader): boolean =>
  skips && network !== undefined && distribution !== undefined && !hasChoice(network);

function describeFullFlow(relation: Sentence, context?: StepContext): Sentence {
  const reader = readerOf(context);
  if (context && hasSkippedFlow(reader)) {
    const term = reader.isFirst ? " Such a sharing out, along pairs of R, is a weight function." : "";
    const ways = [...forcedWeights(context), say`all the probability can cross`];
    return fitting(ways, (way) => located(reader, say`${compared(reader)} match: ${way}.${term}`));
  }
  const term = reader.isFirst
    ? say` The amounts on the pairs of ${relation} are called a weight function.`
    : [];
  return say`The flow is 1: all the probability has crossed, so ${compared(reader)} match, and Check says yes.${term}`;
}

function describeShortFlow(step: StepOf<"checked"> & { holds: false }, reader: Reader): Sentence {
  const verdict = hasSkippedFlow(reader)
    ? say`${compared(reader)} do not match`
    : step.total === "0"
      ? say`nothing can cross, so Check says no`
      : say`the flow is stuck at ${number(step.total)}, so Check says no`;
  const term = reader.isFirst ? " This bottleneck is a cut." : "";
  const cut = { ...step, right: reader.scope.network?.right };
  const causes = [
    describeCut(cut, 3),
    describeCut(cut, 1),
    say`some states have more to place than their partners can take`,
  ];
  return fitting(causes, (cause) => located(reader, say`${verdict}: ${cause}.${term}`));
}

export const flowSteps: StepNarrators<FlowStep> = {
  // Predict asks next how the Check ends, so where that takes any thought, this sentence must not say.
  network(step, answer, context) {
    const reader = readerOf(context);
    const relation = relationIn(answer);
    const pair = onlyPair(step);
    const rule = say`All the probability must flow from “in” to “out”, crossing only along pairs of ${relation}`;
    const test = reader.isFirst ? say`${rule}. That test is Check.` : say`${rule}.`;
    if (answer?.query === "lift") {
      const [delta, theta] = [subject(answer.subjects[0], "left"), subject(answer.subjects[1], "right")];
      return say`Can ${delta} be shared out so as to give exactly ${theta}? ${test}`;
    }
    if (pair && !reader.isFirst) {
      return located(
        reader,
        say`R is complete. With one state on each side, Check only asks whether ${{ pair }} is in R.`,
      );
    }
    const size = say`R has ${count(step.edges.length, "pair")}.`;
    const wordings = [say`${size} Do ${compared(reader)} match? ${test}`, say`${size} ${test}`];
    return fitting(wordings, (clause) => located(reader, clause));
  },

  augment(step) {
    const { path, amount, spare, room, source, sink, before, total } = step;
    const [first = "", second = ""] = path;
    const [from, to] = [left(first), say`${right(second)}${first === second ? " on the right" : ""}`];
    if (amount === "1") return say`${from} is related to ${to}, so everything goes straight across.`;
    const growth = say`The flow grows from ${number(before)} to ${number(total)}.`;
    const supply =
      spare === "1"
        ? say`${from} has all the probability`
        : say`${from} ${source === amount ? "has" : "still has"} ${number(spare)} to place`;
    if (path.length > 2) {
      return fitting(
        describeDetour(step),
        (detour) => say`${supply}, but its partner ${to} is full. ${detour} ${growth}`,
      );
    }
    const space = room === "1" ? say`all of it` : number(room);
    return say`${supply}, and ${to} ${sink === amount ? "has" : "still has"} room for ${space}. ${growth}`;
  },

  checked(step, answer, context) {
    const reader = readerOf(context);
    const relation = relationIn(answer);
    const pair = reader.scope.network && onlyPair(reader.scope.network);
    if (pair) {
      const not = step.holds ? "" : "not ";
      return located(
        reader,
        say`${{ pair }} is ${not}in ${relation}, so ${compared(reader)} ${step.holds ? "" : "do not "}match: Check says ${step.holds ? "yes" : "no"}.`,
      );
    }
    return step.holds ? describeFullFlow(relation, context) : describeShortFlow(step, reader);
  },
};
