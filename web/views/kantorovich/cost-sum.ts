/** The sum that makes a coupling's cost, broken into lines for a figure. */
import { costly, type Shipment } from "../../../wasm/narration/shipments.ts";
import type { Fraction, Pair } from "../../../wasm/protocol/index.ts";
import { isLong, shortForm, withDecimal } from "../../base/text/fraction.ts";
import { textWidth } from "../../base/text/measure.ts";
import { termOf } from "./ribbon-layout.ts";

export const SUM_SIZE = 15;
const MOST_TERMS = 12;

export interface Total {
  /** With the discount, if there is one. */
  value: Fraction;
  discount?: Fraction;
}

/** A piece that is never broken. */
export interface SumPiece {
  before?: string;
  text: string;
  after?: string;
  /** Of a term. */
  pair?: Pair;
  /** Of the result. */
  value?: Fraction;
}

function piecesOf(terms: Shipment[], shown: number, { value, discount = "1" }: Total): SumPiece[] {
  const result = { before: isLong(value) ? " " : " = ", text: withDecimal(value), value };
  if (shown === 0) return [{ text: value === "0" ? "No mass pays: cost" : "Cost" }, result];
  const pieces = terms.slice(0, shown).map(
    (term, at): SumPiece => ({
      before: at > 0 ? " + " : "",
      text: termOf(term).replace("≈", ""),
      pair: term.pair,
    }),
  );
  if (terms.length > shown) pieces.push({ before: " + ", text: `${terms.length - shown} more` });
  if (discount === "1") return [...pieces, result];
  const closed = pieces.map((piece, at) => (at === pieces.length - 1 ? { ...piece, after: ")" } : piece));
  return [{ text: `discount ${shortForm(discount)} × (` }, ...closed, result];
}

function wrapped(pieces: SumPiece[], width: number): SumPiece[][] {
  const lines: SumPiece[][] = [];
  let used = Infinity;
  for (const piece of pieces) {
    const own = 1.06 * textWidth(`${piece.before ?? ""}${piece.text}${piece.after ?? ""}`, SUM_SIZE);
    if (used + own > width) {
      lines.push([]);
      used = 0;
    }
    lines.at(-1)?.push(piece);
    used += own;
  }
  return lines;
}

/** The dearest terms that fit in `mostLines`, and a count of the others. */
export function sumLines(
  shipments: Shipment[],
  total: Total,
  width: number,
  mostLines: number,
): SumPiece[][] {
  const terms = costly(shipments);
  for (let shown = Math.min(terms.length, MOST_TERMS); ; shown--) {
    const lines = wrapped(piecesOf(terms, shown, total), width);
    if (lines.length <= mostLines || shown === 0) return lines;
  }
}
