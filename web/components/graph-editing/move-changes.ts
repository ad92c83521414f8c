/** Adding, changing and deleting a transition, as changes to the text. */
import type { ChangeSpec } from "@codemirror/state";
import type { StatementSyntax, StateName } from "../../../wasm/protocol/index.ts";
import type { ParsedText } from "./parsed-text.ts";

/** A transition as the user types it. The weights are text: only the core knows what they are worth. */
export interface Move {
  from: StateName;
  action: string;
  terms: Term[];
}

export interface Term {
  weight: string;
  state: StateName;
}

const termText = (parsed: ParsedText, { weight, state }: Term): string =>
  `${weight.trim()} ${parsed.spelt(state)}`.trim();

/** The text may give one transition several times. */
function statementsOf(parsed: ParsedText, id: number): [StatementSyntax, ...StatementSyntax[]] {
  const [first, ...rest] = parsed.statements.filter(({ transition }) => transition?.id === id);
  if (!first) throw new Error("This move comes from a process term, so it can be changed only in the text.");
  return [first, ...rest];
}

/** A weight stands on its state's line, after the arrow or the `+`. */
function termsOf(parsed: ParsedText, { mentions: [, ...targets], transition }: StatementSyntax) {
  return targets.map((target, index) => {
    const { from, to } = parsed.range(target);
    const before = parsed.text.sliceString(
      parsed.range(targets[index - 1] ?? transition?.arrow ?? target).to,
      from,
    );
    const weight = /[^+\n]*$/.exec(before)?.[0].trimStart() ?? "";
    return { weight: weight.trim(), state: target.state, from: from - weight.length, to };
  });
}

export function typedMove(parsed: ParsedText, id: number): Move {
  const [statement] = statementsOf(parsed, id);
  const terms = termsOf(parsed, statement).map(({ weight, state }) => ({ weight, state }));
  return { from: statement.mentions[0]?.state ?? "", action: statement.transition?.action ?? "", terms };
}

/** `arrow` is the action as a document spells it, between `-` and `->`. */
export function addMove(parsed: ParsedText, { from, terms }: Move, arrow: string): ChangeSpec {
  const sibling = parsed.statements.findLast(
    ({ transition, mentions }) => transition && mentions[0]?.state === from,
  );
  return parsed.insert(
    `${parsed.spelt(from)} ${arrow} ${terms.map((term) => termText(parsed, term)).join(" + ")}`,
    sibling,
  );
}

/** Touches only the action and the terms that differ. */
export function changeMove(
  parsed: ParsedText,
  id: number,
  { from, action, terms }: Move,
  arrow: string,
): ChangeSpec {
  const statements = statementsOf(parsed, id);
  const [statement, ...repeats] = statements;
  const { transition } = statement;
  const old = termsOf(parsed, statement);
  const end = parsed.range(statement).to;
  return [
    transition && transition.action !== action ? { ...parsed.range(transition.arrow), insert: arrow } : [],
    old.flatMap((before, index) => {
      const after = terms[index];
      return after && termText(parsed, after) !== termText(parsed, before)
        ? { from: before.from, to: before.to, insert: termText(parsed, after) }
        : [];
    }),
    terms.slice(old.length).map((term) => ({ from: end, insert: ` + ${termText(parsed, term)}` })),
    terms.length < old.length ? parsed.cut(statement, old[terms.length - 1]?.to ?? end, end) : [],
    repeats.map((repeat) => parsed.remove(repeat)),
    parsed.redeclare(statements, [from, ...terms.map(({ state }) => state)]),
  ];
}

export function deleteMove(parsed: ParsedText, id: number): ChangeSpec {
  const statements = statementsOf(parsed, id);
  return [statements.map((statement) => parsed.remove(statement)), parsed.redeclare(statements, [])];
}
