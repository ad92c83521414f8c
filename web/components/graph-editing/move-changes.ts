/** Adding, changing and deleting a transition, as changes to the text. */
import type { ChangeSpec } from "@codemirror/state";
import type { StatementSyntax, StateName, TransitionSyntax } from "../../../wasm/protocol/index.ts";
import { type ParsedText, transitionsOf } from "./parsed-text.ts";

/** A transition as the user types it. The weights are text: only the core knows what they are worth. */
export interface Move {
  from: StateName;
  action: string;
  terms: Term[];
}

export interface Term {
  weight: string;
  /** Or a distribution. */
  state: StateName;
}

/** Outside brackets, a `+` would begin the next term of a sum, and a space the next entry of a matrix. */
const enclosed = (weight: string, signs: RegExp): string =>
  signs.test(weight.trim().replace(/\([^()]*\)/g, "")) ? `(${weight.trim()})` : weight.trim();

const termText = (parsed: ParsedText, { weight, state }: Term): string =>
  `${enclosed(weight, /\+/)} ${parsed.spelt(state)}`.trim();

const sumText = (parsed: ParsedText, terms: Term[]): string =>
  terms.map((term) => termText(parsed, term)).join(" + ");

/** `arrow` is the action as a document spells it, between `-` and `->`. */
const lineOf = (parsed: ParsedText, { from, terms }: Move, arrow: string): string =>
  `${parsed.spelt(from)} ${arrow} ${sumText(parsed, terms)}`;

const statesOf = ({ from, terms }: Move): StateName[] => [from, ...terms.map(({ state }) => state)];

/** A row of a matrix is a move to the states whose entries are not 0. */
function moveOf({ word }: StatementSyntax, { from, action, branches }: TransitionSyntax): Move {
  const written = branches.filter(({ weight }) => word !== "matrix" || Number(weight) !== 0);
  return { from, action, terms: written.map(({ weight, name }) => ({ weight, state: name })) };
}

/** The text may give one transition several times. This is the first. */
function placeOf(parsed: ParsedText, id: number): [StatementSyntax, TransitionSyntax] {
  for (const statement of parsed.statements) {
    const transition = transitionsOf(statement).find((each) => each.id === id);
    if (transition) return [statement, transition];
  }
  throw new Error("This move comes from a process term, so it can be changed only in the text.");
}

export const typedMove = (parsed: ParsedText, id: number): Move => moveOf(...placeOf(parsed, id));

export function addMove(parsed: ParsedText, move: Move, arrow: string): ChangeSpec {
  const sibling = parsed.statements.findLast((statement) =>
    transitionsOf(statement).some(({ from }) => from === move.from),
  );
  return parsed.insert(lineOf(parsed, move, arrow), sibling);
}

/** The changes to a statement, and the states that it still declares after them. */
interface Rewrite {
  changes: ChangeSpec;
  keeps: StateName[];
}

/**
 * Takes these transitions out of a statement. A matrix needs a row for each state, so its other rows become
 * transitions. `instead` is a move to write in the place of the one that goes.
 */
export function withoutTransitions(
  parsed: ParsedText,
  statement: StatementSyntax,
  goes: (transition: TransitionSyntax) => boolean,
  instead?: [move: Move, arrow: string],
): Rewrite {
  const moves = transitionsOf(statement).flatMap((row): [Move, string][] =>
    goes(row) ? (instead ? [instead] : []) : [[moveOf(statement, row), "-->"]],
  );
  if (moves.length === 0) return { changes: parsed.remove(statement), keeps: [] };
  const { from, to } = parsed.range(statement);
  const lines = moves.map(([move, arrow]) => lineOf(parsed, move, arrow));
  return {
    changes: parsed.cut(statement, from, to, lines.join("\n")),
    keeps: moves.flatMap(([move]) => statesOf(move)),
  };
}

function changeRow(
  parsed: ParsedText,
  statement: StatementSyntax,
  row: TransitionSyntax,
  move: Move,
  arrow: string,
): Rewrite {
  const weights = new Map(move.terms.map(({ state, weight }) => [state, enclosed(weight, /\s/) || "1"]));
  const columns = row.branches.map(({ name }) => name);
  const fits =
    weights.size === move.terms.length && [...weights.keys()].every((state) => columns.includes(state));
  if (!fits || move.action !== "")
    return withoutTransitions(parsed, statement, (each) => each === row, [move, arrow]);
  const changes = row.branches.flatMap(({ name, weight, weightSpan }) => {
    const entry = weights.get(name) ?? (Number(weight) === 0 ? weight : "0");
    return weightSpan && entry !== enclosed(weight, /\s/)
      ? { ...parsed.range(weightSpan), insert: entry }
      : [];
  });
  return { changes, keeps: columns };
}

/** Keeps the target's spelling, and touches only the terms that differ. */
function changeTarget(
  parsed: ParsedText,
  statement: StatementSyntax,
  transition: TransitionSyntax,
  terms: Term[],
): ChangeSpec {
  const old = transition.branches.map((branch) => {
    const [name, weight] = [parsed.range(branch), parsed.range(branch.weightSpan ?? branch)];
    const term = { weight: branch.weight, state: branch.name };
    const sign = parsed.text.sliceString(name.to, weight.from);
    return { term, sign, from: Math.min(name.from, weight.from), to: Math.max(name.to, weight.to) };
  });
  const isSame = (term: Term, index: number) =>
    old[index] !== undefined && termText(parsed, term) === termText(parsed, old[index].term);
  if (terms.length === old.length && terms.every(isSame)) return [];
  const target = parsed.range(transition.target);
  if (transition.form === "other")
    return parsed.cut(statement, target.from, target.to, sumText(parsed, terms));

  const isMap = transition.form === "map";
  const sign = /^[^#\n]+$/.exec(old[0]?.sign ?? "")?.[0] ?? ": ";
  const textOf = (term: Term) =>
    isMap ? `${parsed.spelt(term.state)}${sign}${term.weight.trim() || "1"}` : termText(parsed, term);
  const end = old.at(-1)?.to ?? target.to;
  return [
    terms.map((term, index) => {
      const before = old[index];
      if (!before) return { from: end, insert: `${isMap ? "," : " +"} ${textOf(term)}` };
      return isSame(term, index) ? [] : { from: before.from, to: before.to, insert: textOf(term) };
    }),
    terms.length < old.length ? parsed.cut(statement, old[terms.length - 1]?.to ?? end, end) : [],
  ];
}

function changeTransition(
  parsed: ParsedText,
  statement: StatementSyntax,
  transition: TransitionSyntax,
  move: Move,
  arrow: string,
): Rewrite {
  const changes = [
    transition.action === move.action ? [] : { ...parsed.range(transition.arrow), insert: arrow },
    changeTarget(parsed, statement, transition, move.terms),
  ];
  // While it names the same distributions, it declares their states.
  const isKept = ({ name }: { name: string }) => move.terms.some(({ state }) => state === name);
  return {
    changes,
    keeps: [...statesOf(move), ...(transition.branches.every(isKept) ? transition.reaches : [])],
  };
}

/** Rewrites each statement that gives the transition, and declares the states that would vanish. */
function rewriteAll(
  parsed: ParsedText,
  id: number,
  rewrite: (statement: StatementSyntax) => Rewrite,
): ChangeSpec {
  const statements = parsed.statements.filter((statement) =>
    transitionsOf(statement).some((each) => each.id === id),
  );
  const rewrites = statements.map(rewrite);
  return [
    rewrites.map(({ changes }) => changes),
    parsed.redeclare(
      statements,
      rewrites.flatMap(({ keeps }) => keeps),
    ),
  ];
}

export function changeMove(parsed: ParsedText, id: number, move: Move, arrow: string): ChangeSpec {
  const [first, transition] = placeOf(parsed, id);
  return rewriteAll(parsed, id, (statement) => {
    const change = statement.rows ? changeRow : changeTransition;
    if (statement === first) return change(parsed, statement, transition, move, arrow);
    // Hiding can make one transition of several actions. Each of the others keeps its line and its action.
    const other = transitionsOf(statement).find(
      (each) => each.id === id && each.action !== transition.action,
    );
    return other
      ? change(parsed, statement, other, { ...move, action: other.action }, "-->")
      : withoutTransitions(parsed, statement, (each) => each.id === id);
  });
}

export function deleteMove(parsed: ParsedText, id: number): ChangeSpec {
  placeOf(parsed, id);
  return rewriteAll(parsed, id, (statement) =>
    withoutTransitions(parsed, statement, (each) => each.id === id),
  );
}
