/** Sentences for `characterise`, and for the three rules that turn its equations into one formula. */
import type { CharacteriseAnswer, CharacteriseStep } from "../protocol/index.ts";
import type { AnswerNarrator, StepNarrators } from "./narrator.ts";
import { count, left, listed, stateSet, variable } from "./phrases.ts";
import { say } from "./sentence.ts";

export const characteriseNarrator: AnswerNarrator<CharacteriseAnswer> = {
  answer({ state, states, formula, equations }) {
    const others = states.length - 1;
    const who =
      others === 0
        ? "it alone"
        : `it and the ${others === 1 ? "one state" : count(others, "state")} bisimilar to it`;
    return formula === undefined
      ? say`The ${count(equations.length, "characteristic equation")} of ${left(state)} hold of ${who}`
      : say`The characteristic formula of ${left(state)} holds of ${who}`;
  },

  evidence: ({ equations, formula, noFormula, states }) => [
    say`The equations, read as their greatest solution:`,
    ...equations.map(([name, body]) => say`  ${name} = ${body}`),
    formula === undefined
      ? say`There is no single formula: ${noFormula ?? ""}.`
      : say`The formula: ${formula}`,
    say`The states that satisfy it: ${stateSet(states, undefined, 200)}`,
  ],
};

export const characteriseSteps: StepNarrators<CharacteriseStep> = {
  equation({ variable: name, state, tree }, _answer, context) {
    const has = (op: string) => tree?.nodes.some((node) => node.op === op) ?? true;
    const demands = [
      ...(has("label") ? [say`the same labels`] : []),
      ...(has("diamond")
        ? [say`each of its moves (the ⟨ ⟩ parts)`, say`no other move (the [ ] parts)`]
        : [say`no move at all ([a]⊥ says “no a-move”)`]),
    ];
    const opening = context?.index === 0 ? "Each state gets an equation. " : "";
    return say`${opening}${variable(name)} stands for “behaves like ${left(state)}”: it asks for ${listed(demands)}.`;
  },

  rule({ rule, variable: name, last }, _answer, context) {
    const [changed, own] = [variable(name), variable(last)];
    const before = context?.steps[context.index - 1];
    const aim = before?.kind === "equation" ? "Now the equations are merged, from the last one up. " : "";
    if (rule === 1)
      return say`${aim}Rule 1: ${own} is defined by itself. So ν${own}. goes in front, which means “the largest set ${own} that fits this”.`;
    if (rule === 3)
      return say`${aim}Rule 3: no other equation mentions ${own} any more, so its equation is dropped${context?.pace === "key" ? ". From now on, that happens without a step of its own" : ""}.`;
    return say`${aim}Rule 2: in the equation of ${changed}, the name ${own} is replaced by the formula that it stands for.`;
  },

  solved: ({ variable: name }, answer) =>
    say`Only the equation of ${variable(name)} is left. Its right side is the characteristic formula${answer?.query === "characterise" ? say` of ${left(answer.state)}: it is true of exactly the states bisimilar to ${left(answer.state)}` : ""}.`,
};
