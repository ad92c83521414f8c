/** `statemetric m`: what m allows at each pair, beside what F(m) needs. */
import { css, html, type TemplateResult } from "lit";
import { describeStateMetric } from "../../../wasm/narration/distance.ts";
import { number } from "../../../wasm/narration/phrases.ts";
import { say } from "../../../wasm/narration/sentence.ts";
import type { MetricEntry, StateMetricAnswer } from "../../../wasm/protocol/index.ts";
import { fraction, sentence } from "../../base/text/inline.ts";
import { shorten } from "../../base/text/measure.ts";
import { pairKey } from "../../base/text/pair-key.ts";
import { onScreen, rowTable, verdict } from "../common/parts.ts";
import { type Panel, type Picture, type Scene, verdictChip } from "../common/picture.ts";
import { costBars } from "../kantorovich/cost-bars.ts";
import { briefPair } from "../kantorovich/names.ts";
import { type Choice, type Context, PAIR_PANEL, trailOf } from "./choice.ts";
import { playPanels } from "./play.ts";

const BARS_HEIGHT = 52;

function pairTable(answer: StateMetricAnswer & { holds: true }, m: string, context: Context): TemplateResult {
  const open = context.choice?.trail?.[0];
  const row = ({ pair, claimed, needed }: MetricEntry) => {
    const pick = () => {
      context.choose({ trail: [pair] });
      context.show(PAIR_PANEL);
    };
    return html`<tr><td class="pick" data-pair=${pairKey(pair)}><button aria-pressed=${open !== undefined && pairKey(pair) === pairKey(open)}
      @click=${pick}>${briefPair(pair, context.room.width > 500 ? 14 : 7)}</button></td>
      <td>${fraction(claimed)}</td><td>${fraction(needed)}</td><td>${verdict(true, "enough")}</td></tr>`;
  };
  const head = html`<tr><th scope="col">pair</th><th scope="col">${m} allows</th><th scope="col">the dearest move costs</th><th scope="col">verdict</th></tr>`;
  return rowTable(head, answer.entries.map(row), "allowances", answer.checked);
}

function evidence(answer: StateMetricAnswer, context: Context): Scene {
  const entries = answer.holds ? answer.entries : [answer];
  const [start] = trailOf(context, entries[0]?.pair);
  const entry = start && entries.find(({ pair }) => pairKey(pair) === pairKey(start));
  if (!entry) return { emphasis: {}, main: { name: "The model", withModel: true }, rail: [] };
  const m = shorten(answer.metricName, 10);
  const bars = costBars([
    { name: `${m} allows`, value: entry.claimed },
    { name: "The move costs", value: entry.needed, isCurrent: true },
  ]);
  const { emphasis, picture, others, reason } = playPanels(
    {
      first: entry.pair,
      discount: answer.discount,
      costName: m,
      valueName: `F(${m})`,
      footer: { content: bars, height: BARS_HEIGHT },
    },
    context,
  );
  const rule: Panel = {
    name: "What a state-metric is",
    kind: "prose",
    brief: html`<p>At every pair, each move needs a reply that costs no more than <i>${m}</i> allows:
      <span class="number">F(<i>${m}</i>) ≤ <i>${m}</i></span>.</p>`,
  };
  const hasMoved = (context.choice?.trail?.length ?? 0) > 1 || context.choice?.entry !== undefined;
  const scene = {
    emphasis: { ...emphasis, reach: [...entry.pair] },
    sentence: hasMoved ? sentence(reason()) : undefined,
  };
  if (answer.holds) {
    const title = html`The pairs that <i>${m}</i> puts below 1.${onScreen(" Pick one to see its dearest move.")}`;
    const main = {
      name: "The pairs below 1",
      title,
      kind: "centred",
      body: () => pairTable(answer, m, context),
    };
    return { ...scene, main, rail: [rule, ...(context.choice ? others : []), picture] };
  }
  const { pair, claimed, needed } = answer;
  const shortfall = say`${{ name: answer.metricName }} allows only ${number(claimed)} for ${{ pair }}, but even with the best reply, the mass that this move must shift costs ${number(needed)}.`;
  return {
    ...scene,
    sentence: scene.sentence ?? (picture.withModel ? undefined : sentence(shortfall)),
    main: picture,
    rail: [rule, ...others],
  };
}

const styles = css`
  .allowances :is(th, td:not(.pick)) { padding-inline: 0.5em; }
  .main.centred .rows > * { align-self: center; }
`;

export const stateMetricPicture: Picture<StateMetricAnswer, never, Choice> = {
  styles: [styles],

  forms: [{ query: "statemetric", title: "Is my metric a state-metric?", labels: ["Metric"] }],

  chip: ({ holds }) => verdictChip(holds, "state-metric", "no state-metric"),

  summary: (answer) => sentence(describeStateMetric(answer)),

  evidence,
};
