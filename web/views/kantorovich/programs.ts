/** The two linear programs of §3.1, written out with this question's numbers and their optimal solutions. */

import { css, html, nothing, type TemplateResult } from "lit";
import type {
  Distribution,
  Fraction,
  KantorovichAnswer,
  Pair,
  StateName,
} from "../../../wasm/protocol/index.ts";
import { andMore, fraction, pairNames, stateName } from "../../base/text/inline.ts";
import { pairKey } from "../../base/text/pair-key.ts";
import { card } from "../common/card.ts";

/** With more states than this, the constraints are given as a scheme. */
const MOST_STATES = 10;
const MOST_TERMS = 40;

const y = (pair: Pair) =>
  html`<span class="pair" data-pair=${pairKey(pair)}>y<sub>${pairNames(pair)}</sub></span>`;
const x = (state: StateName) => html`x<sub>${stateName(state)}</sub>`;

function series(terms: unknown[], between = " +"): TemplateResult {
  const shown = terms
    .slice(0, MOST_TERMS)
    .map((term, index) => html`<span class="term">${term}${index < terms.length - 1 ? between : ""}</span> `);
  return html`${shown} ${andMore(terms.length - MOST_TERMS)}`;
}

/** The metric, if the program is small enough to write out. */
function metricOf({ ground }: KantorovichAnswer): ((s: StateName, t: StateName) => Fraction) | undefined {
  if (!ground || ground.states.length > MOST_STATES) return undefined;
  return (s, t) => ground.distances[ground.states.indexOf(s)]?.[ground.states.indexOf(t)] ?? "0";
}

function program(goal: string, objective: unknown, constraints: unknown, solution: unknown): TemplateResult {
  return html`<dl class="facts program">
    <dt>${goal}</dt><dd>${objective}</dd>
    <dt>subject to</dt><dd class="constraints">${constraints}</dd>
    <dt>solution</dt><dd>${solution}</dd>
  </dl>`;
}

const optimum = ({ value }: KantorovichAnswer) => html`<b class="chip good optimum">${fraction(value)}</b>`;

const supportsOf = ({ subjects }: KantorovichAnswer): [Distribution, Distribution] => [
  subjects[0].distribution,
  subjects[1].distribution,
];

export function planProgram(answer: KantorovichAnswer): TemplateResult {
  const [left, right] = supportsOf(answer);
  const m = metricOf(answer);
  const objective = m
    ? series(left.flatMap(([s]) => right.map(([t]) => html`${fraction(m(s, t))} ${y([s, t])}`)))
    : html`Σ<sub>s,t</sub> m(s, t) y<sub>s,t</sub>`;
  const sums = m
    ? [
        ...left.map(([s, mass]) => html`<p>${series(right.map(([t]) => y([s, t])))} = ${fraction(mass)}</p>`),
        ...right.map(([t, mass]) => html`<p>${series(left.map(([s]) => y([s, t])))} = ${fraction(mass)}</p>`),
      ]
    : html`<p>Σ<sub>t</sub> y<sub>s,t</sub> = Δ(s)</p><p>Σ<sub>s</sub> y<sub>s,t</sub> = Θ(t)</p>`;
  const solution = html`${series(
    answer.plan.map(([s, t, p]) => html`${y([s, t])} = ${fraction(p)}`),
    ",",
  )}
    <span class="muted">and 0 elsewhere</span>`;
  return card(
    html`The cheapest plan costs ${optimum(answer)}`,
    program("minimise", objective, html`${sums}<p>every y ≥ 0</p>`, solution),
  );
}

export function potentialProgram(answer: KantorovichAnswer): TemplateResult {
  const [left = new Map(), right = new Map()] = supportsOf(answer).map((support) => new Map(support));
  const potentials = new Map(Object.entries(answer.potentials));
  const states: StateName[] = [...new Set([...left.keys(), ...right.keys()])];
  const m = metricOf(answer);
  const objective = m
    ? series(
        states.map((s) => html`(${fraction(left.get(s) ?? "0")} − ${fraction(right.get(s) ?? "0")}) ${x(s)}`),
      )
    : html`Σ<sub>s</sub> (Δ(s) − Θ(s)) x<sub>s</sub>`;
  const pairs = states.flatMap((s, index) => (m ? states.slice(index + 1).map((t): Pair => [s, t]) : []));
  // Where m is 1, the bounds on x say it already.
  const binding = pairs.filter(([s, t]) => m?.(s, t) !== "1");
  const gaps = m
    ? binding.map(([s, t]) => html`<p>|${x(s)} − ${x(t)}| ≤ ${fraction(m(s, t))}</p>`)
    : html`<p>x<sub>s</sub> − x<sub>t</sub> ≤ m(s, t)</p>`;
  const implied =
    binding.length < pairs.length
      ? html`<span class="muted">, which covers the pairs at distance 1</span>`
      : nothing;
  const solution = series(
    states.map((s) => html`${x(s)} = ${fraction(potentials.get(s) ?? "0")}`),
    ",",
  );
  return card(
    html`The dual: the best potentials are worth ${optimum(answer)}`,
    program("maximise", objective, html`${gaps}<p>0 ≤ every x ≤ 1${implied}</p>`, solution),
  );
}

export const programStyles = css`
  .program { line-height: 1.55; }
  .program dt { color: var(--muted); }
  .program sub { font-size: 0.8em; }
  .optimum { color: var(--ink); }
  .term { display: inline-block; }
  .constraints { display: flex; flex-wrap: wrap; gap: 0 1.8em; }
`;
