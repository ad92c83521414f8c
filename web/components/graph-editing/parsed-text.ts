/** A document's text with its statements as the core parsed them. Removing a statement keeps its comments. */

import type { ChangeSpec, Text } from "@codemirror/state";
import type { Span, StatementSyntax, StateName, Syntax } from "../../../wasm/protocol/index.ts";
import type { Spelling } from "../../state/document/speller.ts";
import { rangeOf } from "../text-edits/spans.ts";
import { appended } from "../text-edits/statements.ts";

const COMMENT = /(#|\/\/).*/g;

/** Whether the statement declares the states that it names. Transitions and `state` lines do. */
export const introduces = ({ word }: StatementSyntax): boolean => word === "" || word === "state";

export const names = (statement: StatementSyntax, state: StateName): boolean =>
  statement.mentions.some((mention) => mention.state === state);

export class ParsedText {
  readonly statements: StatementSyntax[];

  constructor(
    readonly text: Text,
    { statements }: Syntax,
    /** For the states that the text mentions, and those that the edit brings. */
    readonly spelt: Spelling,
  ) {
    this.statements = statements;
  }

  range(span: Span): { from: number; to: number } {
    return rangeOf(this.text, span);
  }

  /** Cuts a piece from the end of a statement, or all of it. The comments in that piece stay. */
  cut(statement: StatementSyntax, from: number, to: number): ChangeSpec {
    const words = [...statement.mentions, ...(statement.transition ? [statement.transition.arrow] : [])]
      .map((span) => this.range(span))
      .filter((word) => word.from >= from && word.to <= to)
      .sort((a, b) => a.from - b.from);
    const gaps = words.map((word, index) => this.text.sliceString(words[index - 1]?.to ?? from, word.from));
    const comments = gaps.flatMap((gap) => gap.match(COMMENT) ?? []).join("\n");
    return { from, to, insert: comments && from > this.text.lineAt(from).from ? ` ${comments}` : comments };
  }

  /** A line that is left empty goes too. */
  remove(statement: StatementSyntax): ChangeSpec {
    const { from, to } = this.range(statement);
    const [first, last] = [this.text.lineAt(from), this.text.lineAt(to)];
    const rest = last.text.slice(to - last.from);
    if (first.number < last.number) return this.cut(statement, from, to);
    if (rest.trim() !== "") return { from, to: to + rest.search(/\S/) };
    return { from: first.from, to: Math.min(this.text.length, last.to + 1) };
  }

  /** Adds a line after `after`, or else at the end of the model. */
  insert(line: string, after = this.statements.findLast(introduces)): ChangeSpec {
    if (after) {
      const { to } = this.text.lineAt(this.range(after).to);
      return to < this.text.length ? { from: to + 1, insert: `${line}\n` } : appended(this.text, line);
    }
    const [first] = this.statements;
    return first ? { from: this.text.line(first.line).from, insert: `${line}\n` } : appended(this.text, line);
  }

  /** Adds a `state` line for the states that would vanish with the `gone` statements, except those in `besides`. */
  redeclare(gone: StatementSyntax[], besides: StateName[]): ChangeSpec {
    const statesOf = (statements: StatementSyntax[]) =>
      statements.filter(introduces).flatMap(({ mentions }) => mentions.map(({ state }) => state));
    const safe = new Set([
      ...besides,
      ...statesOf(this.statements.filter((statement) => !gone.includes(statement))),
    ]);
    const lost = [...new Set(statesOf(gone))].filter((state) => !safe.has(state));
    return lost.length > 0 ? this.insert(`state ${lost.map(this.spelt).join(", ")}`) : [];
  }
}
