/** `statemetric m`: what m says of each pair, beside what F(m) needs. */

import { html } from "lit";
import { describeShortfall } from "../../../wasm/narration/distance.ts";
import { count } from "../../../wasm/narration/phrases.ts";
import type { StateMetricAnswer } from "../../../wasm/protocol/index.ts";
import { andMore, fraction, pairNames, sentence } from "../../base/text/inline.ts";
import { pairKey } from "../../base/text/pair-key.ts";
import { card, verdict } from "../common/card.ts";
import { type Picture, verdictChip } from "../common/picture.ts";
import { type Choice, trailOf } from "./choice.ts";
import { couplingStyles } from "./coupling.ts";
import { hausdorffStyles } from "./hausdorff.ts";
import { playCards } from "./play.ts";

export const stateMetricPicture: Picture<StateMetricAnswer, never, Choice> = {
  styles: [hausdorffStyles, couplingStyles],

  forms: [
    {
      query: "statemetric",
      title: "Is my metric a state-metric?",
      labels: ["Metric"],
    },
  ],

  chip: ({ holds }) => verdictChip(holds, "state-metric", "no state-metric"),

  summary(answer) {
    if (!answer.holds) return html`${sentence(describeShortfall(answer))}.`;
    return answer.checked === 0
      ? html`it puts no two states below 1, so there is no move to answer`
      : html`a reply and a coupling for every move, at the ${count(answer.checked, "pair")} below 1`;
  },

  evidence(answer, context) {
    const entries = answer.holds ? answer.entries : [answer];
    const m = sentence([{ name: answer.metricName }]);
    const rule = html`<p class="aside">A state-metric needs F(${m}) ≤ ${m} at every pair. Where ${m} is 1, that always holds.</p>`;
    const first = entries[0]?.pair;
    if (!first) return { emphasis: {}, top: [card("Nothing to check", rule)], bottom: [] };
    const open = pairKey(trailOf(context, first).at(-1) ?? first);
    const rows = entries.map(
      ({ pair, claimed, needed }) => html`<tr>
        <td class="pick" data-pair=${pairKey(pair)}><button aria-pressed=${pairKey(pair) === open}
          @click=${() => context.choose({ trail: [pair] })}>${pairNames(pair)}</button></td>
        <td>${fraction(claimed)}</td><td>${fraction(needed)}</td><td>${verdict(answer.holds, "enough", "too small")}</td></tr>`,
    );
    const table = html`${rule}<table>
        <tr><th scope="col">pair</th><th scope="col">${m}</th><th scope="col">F(${m})</th><th scope="col">verdict</th></tr>${rows}
      </table>${answer.holds ? andMore(answer.checked - entries.length) : ""}`;
    const { emphasis, cards } = playCards(
      { first, discount: answer.discount, costName: m, valueName: html`F(${m})` },
      context,
    );
    return {
      emphasis,
      top: [card(answer.holds ? "The pairs below 1" : "The pair that fails", table)],
      bottom: cards,
    };
  },
};
