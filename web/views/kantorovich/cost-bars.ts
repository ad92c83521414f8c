/** Costs as bars on one scale, with their decimals, so that they can be compared at a glance. */
import { css, html, type TemplateResult } from "lit";
import { decimalOf } from "../../../wasm/narration/costs.ts";
import type { Fraction } from "../../../wasm/protocol/index.ts";
import { comparing, magnitude } from "../../base/text/fraction.ts";
import { fraction } from "../../base/text/inline.ts";

export interface CostBar {
  name: unknown;
  value: Fraction;
  isCurrent?: boolean;
}

/** `full` is the cost that would fill a bar. */
export function costBar({ name, value, isCurrent }: CostBar, full: number): TemplateResult {
  const share = full > 0 ? Math.min(1, magnitude(value) / full) : 0;
  return html`<div class="cost-bar ${isCurrent ? "now" : ""}"><span class="muted">${name}</span>
    <span class="cost-scale"><span style="width: ${(100 * share).toFixed(1)}%"></span></span>
    <span class="cost-value">${fraction(value)} ${decimalOf(value)}</span></div>`;
}

export function costBars(
  bars: CostBar[],
  full = Math.max(...bars.map(({ value }) => magnitude(value))),
): TemplateResult {
  return html`<div class="cost-bars">${comparing(
    bars.map(({ value }) => value),
    () => bars.map((bar) => costBar(bar, full)),
  )}</div>`;
}

export const costBarStyles = css`
  .cost-bars { display: grid; grid-template-columns: auto minmax(2em, 1fr) auto; gap: 0.1em 0.6em; width: 100%; max-width: 34em; margin-inline: auto; }
  .cost-bars > li, .cost-bar { display: grid; grid-column: 1 / -1; grid-template-columns: subgrid; align-items: center; text-align: start; white-space: nowrap; }
  .cost-scale { height: 0.9em; border-radius: 0.2em; background: var(--neutral-fill); }
  .cost-scale > span { display: block; height: 100%; border-radius: inherit; background: var(--line); }
  .cost-bar.now .cost-scale > span { background: var(--cost); }
  .cost-bar.now .cost-value { font-weight: 650; }
`;
