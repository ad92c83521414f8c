/** The answer in one sentence with its evidence in one line, or else what stands in the way of it. */
import { css, html, nothing, type TemplateResult } from "lit";
import { describeAnswer } from "../../wasm/narration/index.ts";
import { count } from "../../wasm/narration/phrases.ts";
import type { Answer, Diagnostic, Progress } from "../../wasm/protocol/index.ts";
import { asSentence, fixLabel, message, sentence, whereabouts } from "../base/text/inline.ts";
import { icon } from "../base/theme/icons.ts";
import type { Standing } from "../state/document/status.ts";
import { pictureOf } from "../views/registry.ts";

export interface Remedies {
  retry(): void;
  /** Absent where the text cannot be edited. */
  mend: ((error: Diagnostic, fix: boolean) => void) | undefined;
}

interface Headline {
  mark?: "yes" | "no" | "warning";
  title: unknown;
  detail: unknown;
}

function ofAnswer(answer: Answer): Headline {
  const holds = "holds" in answer ? answer.holds : undefined;
  return {
    mark: holds === undefined ? undefined : holds ? "yes" : "no",
    title: sentence(describeAnswer(answer)),
    detail: html`Evidence, checked: ${pictureOf(answer).summary(answer)}`,
  };
}

function ofError(error: Diagnostic, others: number, { mend }: Remedies): Headline {
  const actions = mend && [
    error.fix === undefined
      ? nothing
      : html` <button class="button small" @click=${() => mend(error, true)}>${fixLabel(error.fix)}</button>`,
    html` <button class="button small" @click=${() => mend(error, false)}>Show me</button>`,
  ];
  const more = others > 0 ? ` There ${others === 1 ? "is" : "are"} ${count(others, "more error")}.` : "";
  return {
    mark: "warning",
    title: `No answer yet: there is an error at ${whereabouts(error)}`,
    detail: html`${message(asSentence(error.message))}${more}${actions}`,
  };
}

function headlineOf(standing: Standing, remedies: Remedies): Headline {
  switch (standing.kind) {
    case "answered":
      return ofAnswer(standing.answer);
    case "error":
      return ofError(standing.error, standing.others, remedies);
    case "pending":
      return { title: "Working…", detail: "The answer is shown once it has been checked." };
    case "unasked":
      return {
        title: "No question yet",
        detail: html`Click two states to compare them, or write a line such as <code>? classes</code>.`,
      };
    case "unfinished":
      return {
        mark: "warning",
        title: standing.failure === undefined ? "Cancelled" : "No answer: the work could not be finished",
        detail: html`${message(asSentence(standing.failure ?? "The work was stopped before it had an answer."))}
          <button class="button small" @click=${remedies.retry}>Try again</button>`,
      };
  }
}

export function headline(standing: Standing, busy: boolean, remedies: Remedies): TemplateResult {
  const { mark, title, detail } = headlineOf(standing, remedies);
  const notices = standing.kind === "answered" ? standing.notices : [];
  return html`<div class="headline">
    <p class="sentence ${mark ?? ""}" role="status" aria-label="Answer" aria-busy=${busy}>${mark ? icon(mark) : nothing}<span>${title}</span></p>
    <p class="detail">${detail}</p>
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
