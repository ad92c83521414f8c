/** Giving and taking away the values of a program's constants, as changes to the text's `const` statements. */
import type { ChangeSpec, Text } from "@codemirror/state";
import type { OpenConstant } from "../../../wasm/protocol/index.ts";
import { rangeOf } from "../text-edits/spans.ts";
import { prepended } from "../text-edits/statements.ts";

type Given = NonNullable<OpenConstant["given"]>;

export function valueIn(text: Text, { given }: OpenConstant): string {
  if (!given) return "";
  const { from, to } = rangeOf(text, given.value);
  return text.sliceString(from, to);
}

/** A value goes with its name and one comma, or with its statement if that gives no other. */
function removal(text: Text, given: Given): ChangeSpec {
  const [value, statement] = [rangeOf(text, given.value), rangeOf(text, given.statement)];
  const [, comma = "", name = ""] =
    /(,\s*)?([^\s,=]+\s*=\s*)$/.exec(text.sliceString(statement.from, value.from)) ?? [];
  const from = value.from - name.length - comma.length;
  if (comma) return { from, to: value.to };
  const next = /^\s*,\s*/.exec(text.sliceString(value.to, statement.to))?.[0];
  if (next) return { from, to: value.to + next.length };
  const rest = text.sliceString(statement.to, text.lineAt(statement.to).to + 1);
  const ending = statement.from === text.lineAt(statement.from).from ? /^[ \t;]*\n?/ : /^[ \t;]*/;
  return { from: statement.from, to: statement.to + (ending.exec(rest)?.[0].length ?? 0) };
}

/** `constants` must be those of this text. An empty value takes the old one away. */
export function withValue(text: Text, constants: OpenConstant[], name: string, value: string): ChangeSpec {
  const given = constants.find((constant) => constant.name === name)?.given;
  if (given) return value === "" ? removal(text, given) : { ...rangeOf(text, given.value), insert: value };
  if (value === "") return [];
  const line = `const ${name} = ${value}`;
  const last = Math.max(0, ...constants.map((constant) => constant.given?.statement.endLine ?? 0));
  return last > 0 ? { from: text.line(last).to, insert: `\n${line}` } : prepended(text, line);
}
