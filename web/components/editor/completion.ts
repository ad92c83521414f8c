/** Offers questions, statements and the model's names. */

import {
  autocompletion,
  type Completion,
  type CompletionContext,
  startCompletion,
} from "@codemirror/autocomplete";
import type { Extension } from "@codemirror/state";
import type { Outline } from "../../../wasm/protocol/index.ts";
import { spellingIn } from "../../state/document/speller.ts";
import { type Candidate, candidates, ofKind, type QuestionForm } from "./question-forms.ts";
import { isQuestion, STATEMENTS } from "./syntax-highlighting.ts";

const WORD = /((left|right)\.)?[\p{L}\p{N}_']*$/u;

function queries(forms: QuestionForm[], space: string): Completion[] {
  return forms.map(({ query, title, slots }, index) => ({
    label: query,
    detail: title,
    boost: -index,
    apply(view, _, from, to) {
      const insert = `${space}${query}${slots.length > 0 ? " " : ""}`;
      view.dispatch({ changes: { from, to, insert }, selection: { anchor: from + insert.length } });
      if (slots.length > 0) startCompletion(view);
    },
  }));
}

/** `before` is the line up to the word that is being typed. */
function optionsAfter(before: string, outline: Outline, forms: QuestionForm[]): Completion[] {
  const { names } = outline;
  const spelt = spellingIn(outline);
  const offered = (list: Candidate[]): Completion[] =>
    list.map(({ name, kind }, index) => ({ label: spelt(name), detail: kind, boost: -Math.min(index, 99) }));
  if (/^hide\s+(?![-=~∼≈])([^-=]*[,{|']\s*)?$/.test(before)) {
    const groups = (outline.hiding?.groups ?? []).map(({ spelling }) => ({
      label: spelling,
      detail: "action",
    }));
    return [...groups, ...offered(ofKind(names.sets ?? [], "set"))];
  }
  const variables = (names.variables ?? []).map((label) => ({ label, detail: "variable" }));
  const isInCondition = /^label\s[^:]*=|^\?(?!\s*sat\b(?!.*\bat\b)).*(\(|=\w+\s*[&|,])\s*$/.test(before);
  if (isInCondition && variables.length > 0) return variables;
  if (/[-<[]$/.test(before)) return offered(ofKind(names.actions.filter(Boolean), "action"));
  const states = ofKind(names.states, "state");
  const subjects = [...states, ...ofKind(names.distributions, "distribution")];
  const constants = ofKind(names.constants ?? [], "constant");
  if (before === "") {
    return [
      ...offered(states),
      ...Object.entries(STATEMENTS).map(([label, detail]) => ({ label, detail, boost: -99 })),
    ];
  }
  if (/[_≥]\{?$|\bdiscount\s+$|^(const|matrix)\s.*=/.test(before)) return offered(constants);
  if (/\\\s*$/.test(before))
    return offered([...ofKind(names.sets ?? [], "set"), ...ofKind(names.actions, "action")]);
  if (/^label\s.*:/.test(before)) return offered(ofKind(names.labels, "label"));
  if (/^(label|state|rel|place|matrix)\s/.test(before)) return offered(states);
  if (/^(formula|equation)\s|[⊨⊧]|\|=/.test(before))
    return offered([...candidates({ kind: "formula", label: "" }, names), ...constants]);
  if (isQuestion(before) && /([~∼≈]|^\??\s*\w+\([^)]*)\s*$/.test(before)) return offered(subjects);
  // `init` is a name only in a question.
  if (!before.startsWith("?"))
    return offered([
      ...subjects.filter(({ name, kind }) => kind === "state" || name !== "init"),
      ...constants,
    ]);

  const [query, ...words] = before.slice(1).match(/"(\\.|[^"\\])*"|\S+/g) ?? [];
  if (query === undefined) return queries(forms, before === "?" ? " " : "");
  const slots = forms.find((form) => form.query === query)?.slots ?? [];
  const slot =
    slots.find(({ after }) => after !== undefined && after === words.at(-1)) ??
    (slots[0]?.kind === "formula" ? slots[0] : slots[words.length]);
  if (!slot) return [];
  const takesState = ["state", "subject", "distribution"].includes(slot.kind);
  return [...offered(candidates(slot, names)), ...(takesState ? variables : [])];
}

export function completion(forms: QuestionForm[], outline: () => Outline | undefined): Extension {
  const source = ({ state, pos, explicit }: CompletionContext) => {
    const line = state.doc.lineAt(pos);
    const typed = line.text.slice(0, pos - line.from);
    const tail = typed.slice(-200);
    // The `_` of a subscript is no part of the constant after it.
    const word = (/(?<=[+⊕>⟩\]]_)[\p{L}\p{N}]*$/u.exec(tail) ?? WORD.exec(tail))?.[0] ?? "";
    const before = typed.slice(0, typed.length - word.length).trimStart();
    const known = outline();
    if (!known || /^\*|#|\/\/|"/.test(before.replace(/"(\\.|[^"\\])*"/g, ""))) return null;
    const asking = isQuestion(before);
    // The names on offer are pbisim's, and most lines of such a text are PRISM's.
    if (known.parts && !/^(\?|(label|hide)\s)/.test(before)) return null;
    // A value or a state's number is complete, and Enter must not turn it into a name that has these signs in it.
    if (known.program && (/^((left|right)\.)?\d+$/.test(word) || (asking && /\w[<>!]?=\s*$/.test(before))))
      return null;
    // Outside a question, a number is most likely a weight.
    if (!explicit && !asking && /^\d*$/.test(word)) return null;
    // The word that is being typed is already a state of the model, and no help.
    const options = optionsAfter(before, known, forms).filter(({ label }) => asking || label !== word);
    return { from: pos - word.length, options };
  };
  return autocompletion({ override: [source], icons: false, defaultKeymap: false });
}
