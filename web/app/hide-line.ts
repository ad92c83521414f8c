/** Hiding and showing a group of actions, as changes to the text's `hide` statements. */
import type { ChangeSpec, Text } from "@codemirror/state";
import type { ActionGroup, HideStatement } from "../../wasm/protocol/index.ts";
import { ParsedText } from "../components/graph-editing/parsed-text.ts";
import { prepended } from "../components/text-edits/statements.ts";

type Name = HideStatement["names"][number];

/** A name goes with its comma, and with the comment that follows it in a list of several lines. */
function withOnly(parsed: ParsedText, statement: HideStatement, kept: Name[]): ChangeSpec {
  const { names } = statement;
  if (kept.length === names.length) return [];
  const mentions = names.map((name) => ({ ...name, state: name.name }));
  if (kept.length === 0) return parsed.remove({ ...statement, word: "hide", mentions });
  return names.map((name, index) => {
    const { from, to } = parsed.range(name);
    const next = names[index + 1];
    const end = next ? parsed.range(next).from : to;
    if (!kept.includes(name)) return { from, to: end };
    if (name !== kept.at(-1)) return [];
    const gap = parsed.text.sliceString(to, end);
    return { from: to, to: end, insert: /#|\/\//.test(gap) ? gap.replace(",", "") : "" };
  });
}

/** `statements` must be those of this text. `wishes` says for some groups whether they are to be hidden. */
export function withHidden(
  text: Text,
  statements: HideStatement[],
  wishes: Map<ActionGroup, boolean>,
): ChangeSpec {
  const parsed = new ParsedText(text, { statements: [] }, String);
  const byName = new Map([...wishes].map(([{ name }, isHidden]) => [name, isHidden]));
  const stays = ({ name, group }: Name) => !byName.has(group) || (byName.get(group) && name === group);
  const kept = statements.flatMap(({ names }) => names.filter(stays));
  const added = [...wishes]
    .filter(([group, isHidden]) => isHidden && !kept.some(({ name }) => name === group.name))
    .map(([{ spelling }]) => spelling)
    .join(", ");
  const last = kept.at(-1);
  const addition = last
    ? { from: parsed.range(last).to, insert: `, ${added}` }
    : prepended(text, `hide ${added}`);
  return [
    added ? addition : [],
    statements.map((statement) => withOnly(parsed, statement, statement.names.filter(stays))),
  ];
}
