/** For a question without a picture of its own: its evidence in words. */
import { css, html } from "lit";
import { describeEvidence } from "../../wasm/narration/index.ts";
import { shortForm } from "../base/text/fraction.ts";
import { andMore, sentence } from "../base/text/inline.ts";
import { card } from "./common/card.ts";
import { type Picture, verdictChip } from "./common/picture.ts";

const MOST_LINES = 200;

export const plainPicture: Picture = {
  styles: [css`.evidence-line { white-space: pre-wrap; }`],

  chip(answer) {
    if ("holds" in answer && typeof answer.holds === "boolean") return verdictChip(answer.holds, "yes", "no");
    const value =
      "value" in answer && typeof answer.value === "string" ? shortForm(answer.value) : "answered";
    return { text: value, tone: "neutral" };
  },

  summary: () => html`see below`,

  evidence(answer) {
    const lines = describeEvidence(answer);
    const body = html`${lines.slice(0, MOST_LINES).map((line) => html`<p class="evidence-line">${sentence(line)}</p>`)}
      ${andMore(lines.length - MOST_LINES)}`;
    return { emphasis: {}, top: lines.length > 0 ? [card("Evidence", body)] : [], bottom: [] };
  },
};
