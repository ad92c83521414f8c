/** The answer in one sentence and how it was checked, or else what stands in the way of it. */

import { css, html, nothing, type TemplateResult } from "lit";
import { decimalAfter } from "../../wasm/narration/decimals.ts";
import { describeQuestion } from "../../wasm/narration/game.ts";
import { describeAnswer } from "../../wasm/narration/index.ts";
import { count, listed } from "../../wasm/narration/phrases.ts";
import { isComparison } from "../../wasm/narration/relation-kind.ts";
import { describeCutShort } from "../../wasm/narration/sat.ts";
import type { Answer, Diagnostic, OpenConstant, Progress } from "../../wasm/protocol/index.ts";
import { isLong } from "../base/text/fraction.ts";
import { asSentence, fixLabel, message, sentence, whereabouts } from "../base/text/inline.ts";
import { shorten } from "../base/text/measure.ts";
import { icon } from "../base/theme/icons.ts";
import type { QuestionStatus } from "../state/document/status.ts";
import { type RelationActions, relationMenu } from "./relation-menu.ts";

const MOST_CAVEATS = 1;
const LONGEST_QUOTE = 200;

/** What the buttons in a headline do, and what it keeps back. */
export interface HeadlineActions extends RelationActions {
  retry(): void;
  /** Shows an error in the text, or applies its fix. Absent where the text cannot be edited. */
  mend?: (error: Diagnostic, fix: boolean) => void;
  /** Leads to the field of a constant that has no value. Absent where `mend` is. */
  giveValues?: () => void;
  /** Writes a label with this condition into the text. Absent where `mend` is. */
  addLabel?: (condition: string) => void;
  /** Given while a cell of `compare` is on show. */
  backToTable?: () => void;
  /** The question stands in place of its answer, since a game is still to be played. */
  hidesVerdict?: boolean;
}

interface Headline {
  sign?: "yes" | "no" | "warning";
  title: unknown;
  /** A few words after the title. */
  note?: unknown;
  detail?: unknown;
  /** Each qualifies the answer, on a line of its own. */
  caveats?: unknown[];
}

function fixButton(diagnostic: Diagnostic | undefined, { mend }: HeadlineActions) {
  if (!mend || diagnostic?.fix === undefined) return nothing;
  return html` <button class="button small" @click=${() => mend(diagnostic, true)}>${fixLabel(diagnostic.fix)}</button>`;
}

/** What follows an answer's value if that is a fraction whose size is hard to see. A long one is rounded already. */
function decimalOf(answer: Answer): string {
  const value = "value" in answer ? answer.value : undefined;
  const decimal = value === undefined || isLong(value) ? "" : decimalAfter(value);
  return decimal && `${decimal.trim()} · `;
}

/** In the core's own caveat, the way to add a label is the command line's or the text's. */
function labelOffer(example: string, addLabel: (condition: string) => void): TemplateResult {
  return html`Nothing can be observed, so all states are bisimilar. A label says what can be seen, such as whether <code>${example}</code>.
    <button class="button small" @click=${() => addLabel(example)}>Add a label</button>`;
}

function ofAnswer(
  { answer, notices, unobservable }: QuestionStatus & { kind: "answered" },
  actions: HeadlineActions,
): Headline {
  const caveat = (text: string) => {
    if (unobservable && actions.addLabel && text.includes(unobservable.example))
      return labelOffer(unobservable.example, actions.addLabel);
    const notice = notices.find(({ message, file }) => message === text && file === undefined);
    return html`${message(asSentence(text))}${fixButton(notice, actions)}`;
  };
  if (actions.hidesVerdict && isComparison(answer))
    return {
      title: sentence(describeQuestion(answer)),
      note: "play to find out",
      caveats: answer.caveats?.map(caveat),
    };
  const holds = "holds" in answer ? answer.holds : undefined;
  const cutShort = "checkCutShort" in answer ? answer.checkCutShort : undefined;
  return {
    sign: holds === undefined ? undefined : holds ? "yes" : "no",
    title: sentence(describeAnswer(answer)),
    note: html`${decimalOf(answer)}${relationMenu(answer, actions)}<span title="A separate checker has verified the evidence for this answer">${cutShort ? "checked in part" : "checked"}</span>`,
    caveats: [...(cutShort ? [describeCutShort(cutShort)] : []), ...(answer.caveats ?? []).map(caveat)],
  };
}

/** Where no editor shows the text, the error's own line must do. */
function quotedLine({ line }: Diagnostic, text: string | undefined) {
  const words = text?.split("\n", line).at(-1)?.trim();
  return words ? html`<code class="quoted">${shorten(words, LONGEST_QUOTE)}</code>` : nothing;
}

function ofError(
  { error, others, text }: QuestionStatus & { kind: "error" },
  actions: HeadlineActions,
): Headline {
  const mend = text === undefined ? undefined : actions.mend;
  const buttons = mend && [
    fixButton(error, actions),
    html` <button class="button small" @click=${() => mend(error, false)}>Show me</button>`,
  ];
  const more = others > 0 ? ` There ${others === 1 ? "is" : "are"} ${count(others, "more error")}.` : "";
  return {
    sign: "warning",
    title: `No answer yet: there is an error at ${whereabouts(error)}`,
    detail: html`${message(asSentence(error.message))}${more}${buttons ?? quotedLine(error, text)}`,
  };
}

function ofConstants(constants: OpenConstant[], { giveValues }: HeadlineActions): Headline {
  const [first] = constants;
  const isOne = constants.length === 1;
  const how = giveValues
    ? html`<button class="button small" @click=${giveValues}>Enter ${isOne ? "it" : "them"}</button>`
    : html`A line such as <code>const ${first?.name} = ${first?.type === "bool" ? "true" : "1"}</code> gives a value.`;
  return {
    title: html`Choose ${isOne ? "a value" : "values"} for ${sentence(listed(constants.map(({ name }) => ({ name }))))}`,
    detail: html`The program leaves ${isOne ? "this constant" : "these constants"} open, and its states depend on ${isOne ? "the value" : "the values"}. ${how}`,
  };
}

function headlineOf(status: QuestionStatus, actions: HeadlineActions): Headline {
  switch (status.kind) {
    case "answered":
      return ofAnswer(status, actions);
    case "no values":
      return ofConstants(status.constants, actions);
    case "error":
      return ofError(status, actions);
    case "pending":
      return { title: "Working…", detail: "The answer is shown once it has been checked." };
    case "unasked":
      return {
        title: "No question yet",
        detail: html`Click a state and compare it with another, or write a line such as <code>? classes</code>.`,
      };
    case "no model":
      return { sign: "warning", title: "No answer yet: the model's file is missing" };
    case "unfinished":
      return {
        sign: "warning",
        title: status.failure === undefined ? "Cancelled" : "No answer: the work could not be finished",
        detail: html`${message(asSentence(status.failure ?? "The work was stopped before it had an answer."))}
          <button class="button small" @click=${actions.retry}>Try again</button>`,
      };
  }
}

export function headline(status: QuestionStatus, busy: boolean, actions: HeadlineActions): TemplateResult {
  const { sign, title, note, detail, caveats = [] } = headlineOf(status, actions);
  const line = (caveat: unknown) =>
    html`<p class="caveat" role="note">${icon("warning")}<span>${caveat}</span></p>`;
  const rest = caveats.slice(MOST_CAVEATS);
  return html`<div class="headline">
    ${actions.backToTable ? html`<button class="button small to-table" aria-label="Back to the table" @click=${actions.backToTable}>${icon("previous")}Table</button>` : nothing}
    <p class="sentence ${sign ?? ""}" role="status" aria-label="Answer" aria-busy=${busy}>${sign ? icon(sign) : nothing}<span>${title}</span></p>
    ${note ? html`<div class="note-line">${note}</div>` : nothing}
    ${detail ? html`<p class="detail">${detail}</p>` : nothing}
    ${caveats.slice(0, MOST_CAVEATS).map(line)}
    ${rest.length > 0 ? html`<details><summary>${count(rest.length, "more note")}</summary>${rest.map(line)}</details>` : nothing}
  </div>`;
}

export function progressBar({ task, fraction }: Progress, cancel: () => void): TemplateResult {
  return html`<div class="progress">
    <label>${task}… <progress value=${fraction ?? nothing}></progress></label>
    <button class="button" @click=${cancel}>Cancel</button>
  </div>`;
}

export const headlineStyles = css`
  .headline { display: flex; flex: 1 1 20em; flex-wrap: wrap; align-items: baseline; gap: 0 1.1em; min-width: 0; }
  .headline > :is(.detail, .caveat, details) { flex-basis: 100%; }
  .to-table { align-self: center; margin-inline-end: -0.3em; }
  .phone .to-table { margin-inline-end: 0.4em; }
  .note-line { color: var(--muted); white-space: nowrap; }
  .note-line .popover-menu { white-space: normal; }
  .relation { display: inline-flex; align-items: center; min-height: 24px; padding: 0; border: 0; background: none; }
  .relation:hover { color: var(--accent); }
  .phone .headline { display: block; }
  .phone .sentence { display: inline; margin-inline-end: 0.5em; font-size: 1.15em; }
  .phone .sentence .icon { margin-inline-end: 0.3em; vertical-align: text-bottom; }
  .phone .note-line { display: inline-block; }
  .sentence { display: flex; align-items: baseline; gap: 0.3em; font-size: 1.3em; font-weight: 650; line-height: 1.3; }
  .sentence > span { min-width: 0; overflow-wrap: anywhere; }
  .sentence .icon { align-self: start; width: 1em; height: 1.3em; stroke-width: 2.3; }
  .sentence.yes .icon { color: var(--good); }
  .sentence.no .icon, .sentence.warning .icon { color: var(--bad); }
  .sentence.warning .icon { stroke-width: 1.6; }
  .detail { color: var(--muted); line-height: 1.7; overflow-wrap: anywhere; }
  .quoted { display: block; color: var(--ink); }
  .detail .button, .detail .chip { color: var(--ink); line-height: 1.35; }
  .caveat { display: flex; align-items: baseline; gap: 0.4em; font-size: var(--small); line-height: 1.35; margin-top: 0.25em; padding: 0.2em 0.6em; border-radius: 0.4em; background: var(--highlight-fill); overflow-wrap: anywhere; }
  .caveat .icon { flex: none; align-self: start; height: 1.5em; }
  .headline summary { min-height: 24px; }
  .progress { display: flex; align-items: center; gap: 0.7em; }
  .progress label { display: grid; color: var(--muted); font-size: var(--small); }
  progress { width: 11em; accent-color: var(--accent); }
`;
