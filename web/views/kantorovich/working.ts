/** The arithmetic of a step of the simplex, which stands with its table. */
import { css, html, nothing, type TemplateResult } from "lit";
import { priceChain } from "../../../wasm/narration/basis.ts";
import type { Cell, Fraction, Pair, Step } from "../../../wasm/protocol/index.ts";
import { isNegative, magnitude, shortForm } from "../../base/text/fraction.ts";
import { pairKey } from "../../base/text/pair-key.ts";
import { sizeOf } from "../../components/player/persistent-list.ts";
import { aside, either, list } from "../common/parts.ts";
import { costBars } from "./cost-bars.ts";
import { briefName } from "./names.ts";
import type { Tableau } from "./tableau.ts";

const LONGEST_NAME = 8;

const pairAt = ({ left, right }: Tableau, [row, column]: Cell): Pair => [
  left[row]?.[0] ?? "",
  right[column]?.[0] ?? "",
];
const costAt = ({ costs }: Tableau, [row, column]: Cell): string => shortForm(costs[row]?.[column] ?? "0");
const operand = (value: Fraction = "0"): string =>
  isNegative(value) ? `(${shortForm(value)})` : shortForm(value);

/** Each price, as the cost of a used cell less the price that is known already. */
function priceEquations(tableau: Tableau): TemplateResult {
  const { rows = [], columns = [] } = tableau.prices ?? {};
  const equations = priceChain(tableau.basis).map(({ cell, fixes }, at) => {
    const pair = pairAt(tableau, cell);
    const [row, column] = [rows[cell[0]], columns[cell[1]]];
    const [state, price = "0", known] = fixes === "left" ? [pair[0], row, column] : [pair[1], column, row];
    return html`<span class="chip equation" data-pair=${pairKey(pair)}><span class="order">${at + 1}</span>
      ${briefName(state, fixes, LONGEST_NAME)}: ${costAt(tableau, cell)} − ${operand(known)} = <b>${shortForm(price)}</b></span>`;
  });
  const first = html`<span class="chip equation">${briefName(pairAt(tableau, [0, 0])[0], "left", LONGEST_NAME)}: start at <b>0</b></span>`;
  return list([first, ...equations], { kind: "chips", label: "How each price follows from a used cell" });
}

function detourSum(
  tableau: Tableau,
  { from, to, unitCost, price }: Step & { kind: "enter" },
): TemplateResult {
  const cells = tableau.cycle.slice(1);
  const [start, end] = [briefName(from, "left", LONGEST_NAME), briefName(to, "right", LONGEST_NAME)];
  const hops = cells.map((cell, at) => {
    const [row, column] = pairAt(tableau, cell);
    return at % 2
      ? html` ← ${briefName(row, "left", LONGEST_NAME)}`
      : html` → ${briefName(column, "right", LONGEST_NAME)}`;
  });
  const terms = cells.map(
    (cell, at) =>
      html`${at === 0 ? "" : at % 2 ? " − " : " + "}<span class="pair" data-pair=${pairKey(pairAt(tableau, cell))}>${costAt(tableau, cell)}</span>`,
  );
  const sum = html`<b>${shortForm(price)}</b>`;
  const direct = html`<p><span class="muted">Direct</span> ${start} → ${end}: <b>${shortForm(unitCost)}</b></p>`;
  const way = html`<span class="muted">Detour</span>`;
  return either(
    html`<p>${way} ${start}${hops}: <span class="program-term">${terms} = ${sum}</span></p>${direct}`,
    html`${either(html`<p>${way} ${terms} = ${sum}</p>`, html`<p>${way} through ${cells.length} cells: ${sum}</p>`)}${direct}`,
  );
}

function contentOf(tableau: Tableau, step: Step): unknown {
  const { cost, firstCost, earlierCosts } = tableau;
  const compared = (name: string, value: Fraction, now: string) =>
    costBars(
      [
        { name, value },
        { name: now, value: cost, isCurrent: true },
      ],
      magnitude(firstCost),
    );
  switch (step.kind) {
    case "corner":
      return costBars([{ name: "Cost so far", value: cost, isCurrent: true }], 1);
    case "prices":
      return priceEquations(tableau);
    case "enter":
      return detourSum(tableau, step);
    case "cycle":
      return html`<p>Green cells gain <b>${shortForm(step.amount)}</b>, and red cells lose it.</p>
        ${aside("So each row still sends the same, and each column receives the same.")}`;
    case "pivot":
      return compared("Before", step.before, "Now");
    case "optimal":
      return sizeOf(earlierCosts) > 0
        ? compared("First plan", firstCost, "Cheapest")
        : costBars([{ name: "Cheapest", value: cost, isCurrent: true }], 1);
    default:
      return nothing;
  }
}

export const working = (tableau: Tableau, step: Step): TemplateResult =>
  html`<div class="working">${contentOf(tableau, step)}</div>`;

export const workingStyles = css`
  .working { display: flex; flex-direction: column; justify-content: center; min-height: calc(var(--working) * var(--unit)); line-height: 1.3; text-align: center; }
  .working .chips { justify-content: center; gap: 0.2em 0.3em; font-size: var(--small); }
  .working .either > * { gap: 0.1em; }
  .working .more { min-height: 0; }
  
  .equation b { color: var(--keyword); }
  .equation[data-lit] b { color: var(--ink); }
  .order { display: inline-block; min-width: 1.3em; border-radius: 1em; background: var(--keyword); color: var(--card); font-weight: 650; }
  .simplex { display: flex; flex-direction: column; gap: 0.2em; }
  .main > .body > .simplex { flex: 1 0 auto; }
  .simplex.sideways { flex-direction: row; gap: 0.6em; }
  .sideways > .working { flex: 0 0 calc(var(--working) * var(--unit)); min-width: 0; min-height: 0; }
  .sideways .cost-bars { grid-template-columns: auto 1fr; gap: 0.5em; }
  .sideways .cost-scale { grid-area: 2 / 1 / 3 / -1; }
  .sideways .cost-value { text-align: end; }
`;
