import { html, nothing, type TemplateResult } from "lit";
import { count } from "../../wasm/narration/phrases.ts";
import type { Outline } from "../../wasm/protocol/index.ts";
import { message } from "../base/text/inline.ts";
import { shorten } from "../base/text/measure.ts";
import { DamagedText } from "./converter-damage.ts";

const LONGEST_LINE = 200;

/** What an embed shows when it cannot get its document. */
export function problemNote(problem: Error): TemplateResult {
  const advice =
    problem instanceof DamagedText
      ? html`<pre>${shorten(problem.line, LONGEST_LINE)}</pre>
        <p>In Markdown, write the model as a fenced block in place of the tag: a line <code>${"```pbisim"}</code>, the model, and a line
          <code>${"```"}</code>. Options go inside it, as in <code>#| step: 12</code>.</p>`
      : undefined;
  return html`<div class="problem" role="alert"><p>${message(problem.message)}</p>${advice}</div>`;
}

/** The stage falls back on the first question, which must not pass for the one that was asked for. */
export function missingQuestion(wanted: number | undefined, outline: Outline | undefined): unknown {
  const total = outline?.usable ? outline.questions.length : 0;
  if (!wanted || total === 0 || wanted <= total) return nothing;
  return html`<p class="problem" role="alert">There is no question ${wanted}: the text has ${count(total, "question")}. This is the first.</p>`;
}
