/** For a question without a picture of its own: its evidence in words. */
import { css, html } from "lit";
import { describeEvidence } from "../../wasm/narration/index.ts";
import { shortForm } from "../base/text/fraction.ts";
import { sentence } from "../base/text/inline.ts";
import { list } from "./common/parts.ts";
import { type Picture, verdictChip } from "./common/picture.ts";

export const plainPicture: Picture = {
  styles: [css`.evidence-lines li { white-space: pre-wrap; }`],

  chip(answer) {
    if ("holds" in answer && typeof answer.holds === "boolean") return verdictChip(answer.holds, "yes", "no");
    const value =
      "value" in answer && typeof answer.value === "string" ? shortForm(answer.value) : "answered";
    return { text: value, tone: "neutral" };
  },

  summary: () => html`The evidence above has been checked.`,
  evidence: (answer) => ({
    emphasis: {},
    main: {
      name: "The evidence",
      kind: "prose evidence-lines",
      brief: list(describeEvidence(answer).map(sentence)),
    },
    rail: [],
  }),
};
