/** Adding, renaming and deleting a state, as changes to the text. */
import type { ChangeSpec } from "@codemirror/state";
import type { StatementSyntax, StateName } from "../../../wasm/protocol/index.ts";
import { withoutTransitions } from "./move-changes.ts";
import { declaredBy, names, type ParsedText } from "./parsed-text.ts";

function requireWritten(parsed: ParsedText, state: StateName): void {
  const isNamed = parsed.statements.some((statement) => names(statement, state));
  if (isNamed && parsed.statements.some((statement) => declaredBy(statement).includes(state))) return;
  throw new Error(`\`${state}\` comes from a process term, so it can be changed only in the text.`);
}

export const addState = (parsed: ParsedText, state: StateName): ChangeSpec =>
  parsed.insert(`state ${parsed.spelt(state)}`);

/** A name of one of the `distributions` would stand for that distribution in every sum. */
export function renameState(
  parsed: ParsedText,
  state: StateName,
  name: StateName,
  distributions: string[],
): ChangeSpec {
  requireWritten(parsed, state);
  if (distributions.includes(name)) throw new Error(`There is a distribution \`${name}\` already.`);
  const mentions = parsed.statements.flatMap((statement) => statement.mentions);
  if (mentions.some((mention) => mention.state === name))
    throw new Error(`There is a state \`${name}\` already.`);
  return mentions
    .filter((mention) => mention.state === state)
    .map((mention) => ({ ...parsed.range(mention), insert: parsed.spelt(name) }));
}

/** Takes a state out of a list that has others, with one separator. */
function unlist(parsed: ParsedText, statement: StatementSyntax, state: StateName): ChangeSpec {
  const ranges = statement.mentions.map((mention) => parsed.range(mention));
  const lastKept = statement.mentions.findLastIndex((mention) => mention.state !== state);
  return ranges.flatMap(({ from, to }, index) => {
    if (statement.mentions[index]?.state !== state) return [];
    if (index > lastKept) return parsed.cut(statement, ranges[index - 1]?.to ?? from, to);
    const separator = /^[ \t]*[,|][ \t]*/.exec(parsed.text.sliceString(to, ranges[index + 1]?.from));
    return { from, to: to + (separator?.[0].length ?? 0) };
  });
}

/**
 * The transitions into the state go too, since their weights would no longer add up. Definitions and questions
 * that name it stay as they were typed, and show their errors.
 */
export function deleteState(parsed: ParsedText, state: StateName): ChangeSpec {
  requireWritten(parsed, state);
  const affected = parsed.statements.filter(
    (statement) =>
      declaredBy(statement).includes(state) ||
      (["label", "init"].includes(statement.word) && names(statement, state)),
  );
  const hasOthers = ({ word, mentions }: StatementSyntax) =>
    (word === "state" || word === "label") && mentions.some((mention) => mention.state !== state);
  const gone = affected.filter((statement) => !hasOthers(statement));
  const rewrites = gone.map((statement) =>
    withoutTransitions(
      parsed,
      statement,
      ({ from, reaches }) => !statement.rows || from === state || reaches.includes(state),
    ),
  );
  return [
    rewrites.map(({ changes }) => changes),
    affected.filter(hasOthers).map((statement) => unlist(parsed, statement, state)),
    parsed.redeclare(gone, [state, ...rewrites.flatMap(({ keeps }) => keeps)]),
  ];
}
