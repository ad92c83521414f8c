/** The answer in one sentence with its evidence in one line, or else what stands in the way of it. */

import { css, html, nothing, type TemplateResult } from "lit";
import { describeAnswer } from "../../wasm/narration/index.ts";
import { count } from "../../wasm/narration/phrases.ts";
import { describeCutShort } from "../../wasm/narration/sat.ts";
import type { Answer, Diagnostic, Progress } from "../../wasm/protocol/index.ts";
import { asSentence, fixLabel, message, sentence, whereabouts } from "../base/text/inline.ts";
import { icon } from "../base/theme/icons.ts";
import type { QuestionStatus } from "../state/document/status.ts";
import { pictureOf } from "../views/registry.ts";

/** What the buttons in a headline do. */
export interface HeadlineActions {
  retry(): void;
  /** Shows an error in the text, or applies its fix. Absent where the text cannot be edited. */
  mend: ((error: Diagnostic, fix: boolean) => void) | undefined;
}

interface Headline {
  sign?: "yes" | "no" | "warning";
  title: unknown;
  detail: unknown;
  /** Qualifies the answer, on a line of its own. */
  caveat?: string;
}

function ofAnswer(answer: Answer): Headline {
  const holds = "holds" in answer ? answer.holds : undefined;
  const cutShort = "checkCutShort" in answer ? answer.checkCutShort : undefined;
  return {
    sign: holds === undefined ? undefined : holds ? "yes" : "no",
    title: sentence(describeAnswer(answer)),
    detail: html`Evidence, ${cutShort ? "checked in part" : "checked"}: ${pictureOf(answer).summary(answer)}`,
    caveat: cutShort && describeCutShort(cutShort),
  };
}

function ofError(error: Diagnostic, others: number, { mend }: HeadlineActions): Headline {
  const buttons = mend && [
    error.fix === undefined
      ? nothing
      : html` <button class="button small" @click=${() => mend(error, true)}>${fixLabel(error.fix)}</button>`,
    html` <button class="button small" @click=${() => mend(error, false)}>Show me</button>`,
  ];
  const more = others > 0 ? ` There ${others === 1 ? "is" : "are"} ${count(others, "more error")}.` : "";
  return {
    sign: "warning",
    title: `No answer yet: there is an error at ${whereabouts(error)}`,
    detail: html`${message(asSentence(error.message))}${more}${buttons}`,
  };
}

function headlineOf(status: QuestionStatus, actions: HeadlineActions): Headline {
  switch (status.kind) {
    case "answered":
      return ofAnswer(status.answer);
    case "error":
      return ofError(status.error, status.others, actions);
    case "pending":
      return { title: "Working…", detail: "The answer is shown once it has been checked." };
    case "unasked":
      return {
        title: "No question yet",
        detail: html`Click two states to compare them, or write a line such as <code>? classes</code>.`,
      };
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
  const { sign, title, detail, caveat } = headlineOf(status, actions);
  const notices = status.kind === "answered" ? status.notices : [];
  return html`<div class="headline">
    <p class="sentence ${sign ?? ""}" role="status" aria-label="Answer" aria-busy=${busy}>${sign ? icon(sign) : nothing}<span>${title}</span></p>
    <p class="detail">${detail}</p>
    ${caveat ? html`<p class="detail">${caveat}</p>` : nothing}
    ${notices.map((notice) => html`<p class="detail">${message(asSentence(notice.message))}</p>`)}
  </div>`;
}

export function progressBar({ task, fraction }: Progress, cancel: () => void): TemplateResult {
  return html`<div class="progress">
    <label>${task}… <progress value=${fraction ?? nothing}></progress></label>
    <button class="button" @click=${cancel}>Cancel</button>
  </div>`;
}

export const headlineStyles = css`
  .headline { flex: 1 1 20em; min-width: 0; }
  .sentence { display: flex; gap: 0.3em; font-size: 1.3em; font-weight: 650; line-height: 1.3; }
  .sentence > span { min-width: 0; overflow-wrap: anywhere; }
  .sentence .icon { width: 1em; height: 1.3em; stroke-width: 2.3; }
  .sentence.yes .icon { color: var(--good); }
  .sentence.no .icon, .sentence.warning .icon { color: var(--bad); }
  .sentence.warning .icon { stroke-width: 1.6; }
  .detail { color: var(--muted); line-height: 1.7; overflow-wrap: anywhere; }
  .detail .button, .detail .chip { color: var(--ink); line-height: 1.35; }
  .progress { display: flex; align-items: center; gap: 0.7em; }
  .progress label { display: grid; color: var(--muted); font-size: 0.9em; }
  progress { width: 11em; accent-color: var(--accent); }
`;
