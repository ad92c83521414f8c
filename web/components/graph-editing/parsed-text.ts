/** A document's text with its statements as the core parsed them. Removing a statement keeps its comments. */

import type { ChangeSpec, Text } from "@codemirror/state";
import type {
  Span,
  StatementSyntax,
  StateName,
  Syntax,
  TransitionSyntax,
} from "../../../wasm/protocol/index.ts";
import type { Spelling } from "../../state/document/speller.ts";
import { rangeOf } from "../text-edits/spans.ts";
import { appended } from "../text-edits/statements.ts";

const COMMENT = /(#|\/\/|(?<=\n[ \t]*)\*).*/g;

/** Whether the statement declares the states that it names. Transitions, matrices and `state` lines do. */
export const introduces = ({ word }: StatementSyntax): boolean => ["", "state", "matrix"].includes(word);

export const transitionsOf = ({ transition, rows = [] }: StatementSyntax): TransitionSyntax[] =>
  transition ? [transition] : rows;

/** The states that the statement declares, also those that it reaches through a named distribution. */
export const declaredBy = (statement: StatementSyntax): StateName[] =>
  introduces(statement)
    ? [
        ...statement.mentions.map(({ state }) => state),
        ...transitionsOf(statement).flatMap(({ reaches }) => reaches),
      ]
    : [];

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

  /** The comments in a piece of a statement. */
  private commentsIn(statement: StatementSyntax, from: number, to: number): string {
    const { transition, mentions } = statement;
    const words = [...mentions, ...(transition ? [transition.arrow, ...transition.branches] : [])]
      .map((span) => this.range(span))
      .filter((word) => word.from >= from && word.to <= to)
      .sort((a, b) => a.from - b.from);
    const gaps = [...words, { from: to }].map((word, index) =>
      this.text.sliceString(words[index - 1]?.to ?? from, word.from),
    );
    return gaps.flatMap((gap) => gap.match(COMMENT) ?? []).join("\n");
  }

  /** Puts `insert` in the place of a piece of a statement, or of all of it. The comments in that piece stay. */
  cut(statement: StatementSyntax, from: number, to: number, insert = ""): ChangeSpec {
    const comments = this.commentsIn(statement, from, to);
    if (!comments) return { from, to, insert };
    const gap = insert || from > this.text.lineAt(from).from ? " " : "";
    // What follows on the line must not become a part of the last comment.
    const isFollowed = /^\s*[^\s#]/.test(this.text.sliceString(to, this.text.lineAt(to).to));
    return { from, to, insert: `${insert}${gap}${comments}${isFollowed ? "\n" : ""}` };
  }

  /** Its `;`, comma or full stop goes too, and so does a line that is left empty. */
  remove(statement: StatementSyntax): ChangeSpec {
    const { from, to } = this.range(statement);
    const [first, last] = [this.text.lineAt(from), this.text.lineAt(to)];
    if (first.number < last.number) return this.cut(statement, from, to);
    const end = to + (/^\s*[;,.]?\s*/.exec(last.text.slice(to - last.from))?.[0].length ?? 0);
    const isAlone = end === last.to && this.text.sliceString(first.from, from).trim() === "";
    return isAlone ? { from: first.from, to: Math.min(this.text.length, last.to + 1) } : { from, to: end };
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
    const statesOf = (statements: StatementSyntax[]) => statements.flatMap(declaredBy);
    const safe = new Set([
      ...besides,
      ...statesOf(this.statements.filter((statement) => !gone.includes(statement))),
    ]);
    const lost = [...new Set(statesOf(gone))].filter((state) => !safe.has(state));
    return lost.length > 0 ? this.insert(`state ${lost.map(this.spelt).join(", ")}`) : [];
  }
}
