/** States' names where there is little room for them. */
import { bracketed, valuationOf } from "../../../wasm/narration/valuations.ts";
import type { StateName } from "../../../wasm/protocol/index.ts";
import { shorten } from "./measure.ts";

/** Values lose their variables' names, as in `(7,3)`, or give way to the state's number. Any other name loses its middle. */
export function shortenState(name: StateName, most: number): string {
  const valuation = name.length > most && valuationOf(name);
  if (!valuation) return shorten(name, most);
  const { side, values, number } = valuation;
  const bare = values.replace(/\w+=| /g, "").replace(/true|false/g, (word) => word.charAt(0).toUpperCase());
  const forms = number ? [side + number, number] : [`${side}(${bare})`, `(${bare})`, bare];
  const barest = number ?? (/^.(,.)+$/.test(bare) ? bare.replaceAll(",", "") : bare);
  // States are in the order of their values, so neighbours differ in the last ones.
  return [...forms, barest].find((form) => form.length <= most) ?? `…${barest.slice(1 - most)}`;
}

/** The same among other words, where values keep their brackets. */
export function shortenInSentence(name: StateName, most: number): string {
  const whole = bracketed(name);
  return whole.length <= most
    ? whole
    : shortenState(name, whole === name ? most : Math.min(most, name.length - 1));
}

/** Values on as few lines of about this many characters as they need, and those of about equal length. */
export function valueLines(name: StateName, most: number): string[] {
  if (name.length <= most || !valuationOf(name)) return [name];
  const length = name.length / Math.ceil(name.length / most);
  const lines: string[] = [];
  for (const word of name.split(/(?<=,) (?!…)/)) {
    const last = lines.at(-1);
    if (last !== undefined && last.length + word.length / 2 < length)
      lines[lines.length - 1] = `${last} ${word}`;
    else lines.push(word);
  }
  return lines;
}
