/** Sentences for `kantorovich` and for the transport simplex. */
import type { KantorovichAnswer, TransportStep } from "../protocol/index.ts";
import { basisAt, detour, priceChain } from "./basis.ts";
import { amountOf, fittingRounded } from "./costs.ts";
import { isKeyStep } from "./key-steps.ts";
import type { AnswerNarrator, StepContext, StepNarrators } from "./narrator.ts";

import { count, left, number, right, subject } from "./phrases.ts";
import { type Sentence, say } from "./sentence.ts";
import { costly, describeShipment, shipmentsOfAnswer } from "./shipments.ts";

type StepOf<Kind> = TransportStep & { kind: Kind };

export function describeCheapest(answer: KantorovichAnswer): Sentence {
  const { value, metricName } = answer;
  const m = { name: metricName };
  if (value === "0")
    return say`Nothing has to be paid: all the mass can stay where it is, or move between states that ${m} puts 0 apart.`;
  if (value === "1")
    return say`${m} puts every left state 1 apart from every right one, so all the mass pays in full, however it is moved.`;
  const [dearest, ...others] = costly(shipmentsOfAnswer(answer));
  const general = say`Each unit of mass pays the distance that it travels. The cheapest plan costs ${number(value)}`;
  if (!dearest) return say`${general}.`;
  if (others.length === 0)
    return say`Even the cheapest plan must move ${describeShipment(dearest)}.${dearest.mass === "1" ? "" : " The rest is free."}`;
  return fittingRounded([
    say`${general}; its dearest part moves ${describeShipment(dearest)}.`,
    say`${general}.`,
  ]);
}

/** Why the dual program's solution bounds every plan. */
export const describePotentials = ({ value }: KantorovichAnswer): Sentence =>
  value === "0"
    ? say`No plan can cost less than 0.`
    : say`Each state can be given a height, so that no trip drops more than it costs. The mass must drop ${number(value)} in all, so every plan costs at least that.`;

export const kantorovichNarrator: AnswerNarrator<KantorovichAnswer> = {
  answer: ({ subjects, metricName, value }) =>
    say`The Kantorovich distance between ${subject(subjects[0], "left")} and ${subject(subjects[1], "right")} under ${{ name: metricName }} is ${number(value)}`,

  evidence: (answer) => [
    say`A plan that costs ${number(answer.value)}:`,
    ...shipmentsOfAnswer(answer).map(({ pair, mass, cost }) => {
      const paid = cost === undefined ? [] : cost === "0" ? [", for free"] : say`, at ${number(cost)} a unit`;
      return say`  move ${number(mass)} from ${left(pair[0])} to ${right(pair[1])}${paid}`;
    }),
    say`Potentials that are worth ${number(answer.value)}, so no plan is cheaper:`,
    ...Object.entries(answer.potentials).map(([state, x]) => say`  x(${{ state }}) = ${number(x)}`),
  ],
};

const followsSkipped = (context: StepContext | undefined): boolean =>
  context?.pace === "key" && !isKeyStep(context.steps, context.index - 1);

/** Whether no earlier step has this one's kind, so that its terms are new. */
function isFirstOfKind(context: StepContext | undefined): boolean {
  if (!context) return true;
  const { steps, index } = context;
  return steps.findIndex(({ kind }) => kind === steps[index]?.kind) === index;
}

function describeCorner(step: StepOf<"corner">, context: StepContext | undefined): Sentence {
  const { from, to, amount, supply, demand, cost } = step;
  if (followsSkipped(context))
    return say`A first plan ignores the costs: from the top left, each cell takes all the mass that its row and column have left. This plan costs ${amountOf(cost)}.`;
  if (amount === "0")
    return say`A row and a column ran out together, so ${{ pair: [from, to] }} is used with mass 0. That keeps the used cells connected, which the test of the plan will need.`;
  const filling = say`${left(from)} has ${number(supply)} left to send and ${right(to)} still needs ${number(demand)}, so move ${number(amount)}.`;
  if (step.cell.join() === "0,0")
    return say`A first plan starts at the top left, whatever that costs: ${filling}`;
  const isLast = context?.steps[context.index + 1]?.kind === "prices";
  return say`${filling} ${isLast ? "That completes the first plan, which costs" : "The cost so far is"} ${amountOf(cost)}.`;
}

/** "Start with a at 0. Cell (a, p) costs 5/6, so p gets 5/6". */
function firstPrice({ columns }: StepOf<"prices">, context: StepContext | undefined): Sentence {
  const table = context?.steps[0];
  const [link] = context ? priceChain(basisAt(context.steps, context.index)) : [];
  if (table?.kind !== "table" || !link) return say`The first row gets 0, and the others follow.`;
  const [[from = ""] = [], [to = ""] = []] = [table.left[link.cell[0]], table.right[link.cell[1]]];
  return say`If row ${left(from)} gets 0, column ${right(to)} must get ${number(columns[link.cell[1]] ?? "0")}, and so on.`;
}

function describePrices(step: StepOf<"prices">, context: StepContext | undefined): Sentence {
  if (!isFirstOfKind(context))
    return say`The used cells have changed, so work out the prices again. An unused cell saves if it costs less than its row's price plus its column's.`;
  const rule = say`To test the plan, give each row and column a price: a number such that row + column = cost in every used cell.`;
  return fittingRounded([
    say`${rule} ${firstPrice(step, context)}`,
    say`${rule} The first row gets 0, and the others follow.`,
  ]);
}

function describeEntering(step: StepOf<"enter">, context: StepContext | undefined): Sentence {
  const { from, to, reduced, unitCost, price, cell } = step;
  const direct = say`${{ pair: [from, to] }} costs ${number(unitCost)} directly`;
  const saving = say`Each unit sent directly saves ${number(reduced.replace(/^-/, ""))}.`;
  const brief = say`${direct}, but ${number(price)} by the detour over used cells. ${saving}`;
  if (isFirstOfKind(context))
    return fittingRounded([
      say`A cell's two prices add up to the cost of its detour over used cells. ${direct}, but ${number(price)} by the detour. ${saving}`,
      brief,
    ]);
  const length = context ? detour(basisAt(context.steps, context.index), cell).length : 0;
  const lead = followsSkipped(context)
    ? "With the new plan's prices, another cell saves"
    : "Another cell saves";
  return fittingRounded([
    say`${lead}: ${direct}, but ${number(price)} by the detour over ${length} used cells. ${saving}`,
    brief,
  ]);
}

function describePivot(
  { amount, before, cost }: StepOf<"pivot">,
  context: StepContext | undefined,
): Sentence {
  const isNew = isFirstOfKind(context);
  const lead = isNew ? "A pivot swaps the new cell for a used one" : "Pivot";
  if (amount === "0")
    return say`${lead}. A cell of the detour carried nothing, so no mass shifts and the cost stays ${amountOf(cost)}. But the prices will change.`;
  const fall = say`The cost falls from ${amountOf(before)} to ${amountOf(cost)}.`;
  const shift = say`shift ${number(amount)} from the detour to the ${isNew ? "direct way" : "new cell"}`;
  return fittingRounded([
    say`${lead}: ${shift}, which empties a cell. ${fall}`,
    say`${lead}: ${shift}. ${fall}`,
  ]);
}

export const transportSteps: StepNarrators<TransportStep> = {
  table: () =>
    say`Each row has mass to send, and each column needs mass. Moving one unit costs the distance between the two states. What is the cheapest plan to move it all?`,

  corner: (step, _, context) => describeCorner(step, context),

  prices: (step, _, context) => describePrices(step, context),

  enter: (step, _, context) => describeEntering(step, context),

  cycle: ({ from, to, amount }) =>
    say`The new cell closes a cycle with its detour. The cells of this cycle gain and lose in turn. Of those that lose, ${{ pair: [from, to] }} carries ${amount === "0" ? "nothing, so nothing" : say`the least, so ${number(amount)}`} can shift.`,

  pivot: (step, _, context) => describePivot(step, context),

  optimal: ({ value, pivots }) =>
    say`No cell costs less than its two prices, so no change can save anything. ${pivots === 0 ? "The first plan is already" : `After ${count(pivots, "pivot")} the plan is`} the cheapest, and the distance is ${amountOf(value)}.`,
};
