/** A bar from 0 to 1 that is made of parts, each as long as its probability. */
import { css, html, nothing, type TemplateResult } from "lit";
import type { Fraction, StateName } from "../../../wasm/protocol/index.ts";
import { magnitude, shortForm } from "../../base/text/fraction.ts";
import { fraction } from "../../base/text/inline.ts";
import { textWidth } from "../../base/text/measure.ts";

/** With more parts than this, a bar shows only their sum. */
export const MOST_SEGMENTS = 24;
const TEXT_SIZE = 15;

export const percent = (value: Fraction): string => `${(100 * magnitude(value)).toFixed(2)}%`;

/** Widths are in a figure's units. */
export const fits = (text: string, width: number): boolean => textWidth(text, TEXT_SIZE) + 6 <= width;
export const hasName = ([name, mass]: [string, Fraction], track: number): boolean =>
  fits(`${name} ${shortForm(mass)}`, track * magnitude(mass));

/** A segment says as much as fits into it. With `state`, it lights up with that state. */
export function segment(
  name: string | undefined,
  mass: Fraction,
  track: number,
  state?: StateName,
): TemplateResult {
  const named = name !== undefined && hasName([name, mass], track) ? html`<i>${name}</i> ` : nothing;
  return html`<span class="segment" style="width: ${percent(mass)}" data-state=${state ?? nothing} title="${name ?? "In all"}: ${shortForm(mass)}"
    >${named}${fits(shortForm(mass), track * magnitude(mass)) ? html`<b>${fraction(mass)}</b>` : nothing}</span>`;
}

export const segmentStyles = css`
  .mass-track { position: relative; display: flex; height: 1.8em; border-radius: 0.3em; background: var(--neutral-fill); }
  .segment { display: flex; flex: none; align-items: center; justify-content: center; gap: 0.35em; white-space: nowrap;
    background: var(--segment-fill, color-mix(in srgb, var(--good) 14%, var(--good-fill))); box-shadow: inset -1px 0 var(--card); }
  .segment:first-child { border-radius: 0.3em 0 0 0.3em; }
  .segment[data-lit] { background: var(--lit); }
`;
