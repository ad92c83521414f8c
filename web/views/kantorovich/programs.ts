/** The two linear programs of §3.1, written out with this question's numbers and their optimal solutions. */

import { css, html, type TemplateResult } from "lit";
import type {
  Distribution,
  Fraction,
  KantorovichAnswer,
  Pair,
  StateName,
} from "../../../wasm/protocol/index.ts";
import { fraction } from "../../base/text/inline.ts";
import { pairKey } from "../../base/text/pair-key.ts";
import { either, list } from "../common/parts.ts";
import { briefName, briefPair } from "./names.ts";

/** With more states than this, the constraints are given as a scheme. */
const MOST_STATES = 10;
const LONGEST_NAME = 10;

type Metric = (s: StateName, t: StateName) => Fraction;

const y = (pair: Pair) =>
  html`<span class="pair" data-pair=${pairKey(pair)}>y<sub>${briefPair(pair, LONGEST_NAME)}</sub></span>`;
const x = (state: StateName) => html`x<sub>${briefName(state, undefined, LONGEST_NAME)}</sub>`;

const sum = (terms: unknown[]): TemplateResult =>
  html`${terms.map((term, index) => html`<span class="program-term">${term}${index < terms.length - 1 ? " +" : ""}</span> `)}`;

const runOn = (items: unknown[]): TemplateResult => list(items, { kind: "run-on" });

/** The metric, if the program is small enough to write out. */
function metricOf({ ground }: KantorovichAnswer): Metric | undefined {
  if (!ground || ground.states.length > MOST_STATES) return undefined;
  return (s, t) => ground.distances[ground.states.indexOf(s)]?.[ground.states.indexOf(t)] ?? "0";
}

interface Statement {
  objective: unknown;
  constraints: unknown[];
}

/** The program in full if it is given and fits, and else as its scheme. */
function program(
  goal: string,
  full: Statement | undefined,
  scheme: Statement,
  solution: unknown[],
  value: Fraction,
) {
  const written = ({ objective, constraints }: Statement) => html`<dl class="facts program">
    <dt>${goal}</dt><dd>${objective}</dd>
    <dt>subject to</dt><dd>${runOn(constraints)}</dd>
    <dt>solution</dt><dd>${runOn(solution)}</dd>
    <dt>optimum</dt><dd><b class="chip good optimum">${fraction(value)}</b></dd>
  </dl>`;
  return full ? either(written(full), written(scheme)) : written(scheme);
}

const supportsOf = ({ subjects }: KantorovichAnswer): [Distribution, Distribution] => [
  subjects[0].distribution,
  subjects[1].distribution,
];

export function planProgram(answer: KantorovichAnswer): TemplateResult {
  const [left, right] = supportsOf(answer);
  const m = metricOf(answer);
  const full = m && {
    objective: sum(left.flatMap(([s]) => right.map(([t]) => html`${fraction(m(s, t))} ${y([s, t])}`))),
    constraints: [
      ...left.map(([s, mass]) => html`${sum(right.map(([t]) => y([s, t])))} = ${fraction(mass)}`),
      ...right.map(([t, mass]) => html`${sum(left.map(([s]) => y([s, t])))} = ${fraction(mass)}`),
      "every y ≥ 0",
    ],
  };
  const scheme = {
    objective: html`Σ<sub>s,t</sub> m(s, t) y<sub>s,t</sub>`,
    constraints: [
      html`Σ<sub>t</sub> y<sub>s,t</sub> = Δ(s)`,
      html`Σ<sub>s</sub> y<sub>s,t</sub> = Θ(t)`,
      "every y ≥ 0",
    ],
  };
  const solution = answer.plan.map(([s, t, p]) => html`${y([s, t])} = ${fraction(p)}`);
  return program(
    "minimise",
    full,
    scheme,
    [...solution, html`<span class="muted">0 elsewhere</span>`],
    answer.value,
  );
}

export function potentialProgram(answer: KantorovichAnswer): TemplateResult {
  const [left, right] = supportsOf(answer).map((support) => new Map(support));
  const potentials = Object.entries(answer.potentials);
  const states = potentials.map(([state]) => state);
  const m = metricOf(answer);
  const range = "0 ≤ every x ≤ 1";
  const full = m && {
    objective: sum(
      states.map((s) => html`(${fraction(left?.get(s) ?? "0")} − ${fraction(right?.get(s) ?? "0")}) ${x(s)}`),
    ),
    // Where m is 1, the range of x says it already.
    constraints: [
      range,
      ...states.flatMap((s, index) =>
        states
          .slice(index + 1)
          .filter((t) => m(s, t) !== "1")
          .map((t) => html`|${x(s)} − ${x(t)}| ≤ ${fraction(m(s, t))}`),
      ),
    ],
  };
  const scheme = {
    objective: html`Σ<sub>s</sub> (Δ(s) − Θ(s)) x<sub>s</sub>`,
    constraints: [range, html`x<sub>s</sub> − x<sub>t</sub> ≤ m(s, t)`],
  };
  const solution = potentials.map(([state, value]) => html`${x(state)} = ${fraction(value)}`);
  return program("maximise", full, scheme, solution, answer.value);
}

export const programStyles = css`
  .main.linear-program > .body { justify-content: safe center; }
  .program { line-height: 1.5; }
  .roomy .program { font-size: 1.15em; }
  .program dt { color: var(--muted); }
  .optimum { color: var(--ink); }
  .program-term { display: inline-block; }
  .run-on { display: flex; flex-wrap: wrap; gap: 0 1.6em; }
`;
