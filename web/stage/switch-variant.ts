/** Asks the question on show about another variant of its relation. */
import { Text } from "@codemirror/state";
import type { Answer, Variant } from "../../wasm/protocol/index.ts";
import { rangeOf } from "../components/text-edits/spans.ts";
import type { DataSource } from "../state/document/data-source.ts";
import { variantWords } from "../views/common/picture.ts";

const SIGNS: Partial<Record<Variant, string>> = { strong: "~", weak: "≈" };

const isShortForm = (typed: string): boolean => /[~∼≈]/.test(typed.replace(/"(\\.|[^"\\])*"/g, ""));

function argumentsOf(answer: Answer): string[] {
  if ("relationName" in answer) return [answer.relationName];
  return "subjects" in answer ? answer.subjects.map(({ name }) => name) : [];
}

/** The event that has the shell do it. A question that the text already has is shown, and any other is rewritten in place. */
export async function variantSwitch(
  { outline, text, speller }: DataSource,
  question: number,
  answer: Answer,
  variant: Variant,
): Promise<{ type: "pbisim-ask" | "pbisim-change"; detail: unknown } | undefined> {
  const typed = outline.questions[question];
  const spelt = await speller.states(argumentsOf(answer)).catch(() => undefined);
  if (!typed || !spelt) return undefined;
  const names = argumentsOf(answer).map((name) => spelt(name));
  const long = [answer.query, ...names, ...variantWords(variant)].join(" ");
  const sign = isShortForm(typed.text) ? SIGNS[variant] : undefined;
  const short = sign && names.join(` ${sign} `);
  const known = outline.questions.find((other) => other.text === long || other.text === short);
  if (known) return { type: "pbisim-ask", detail: known.text };
  const range = rangeOf(Text.of(text.split("\n")), typed);
  const insert = short && text[range.from] !== "?" ? short : `? ${short ?? long}`;
  return { type: "pbisim-change", detail: { ...range, insert } };
}
