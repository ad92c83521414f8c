/** The geometry of a plan: bands as thick as the mass that they carry from Δ to Θ. */
import type { Distribution, Fraction, Pair, Side, StateName, Weight } from "../../../wasm/protocol/index.ts";
import { type Curve, pointAt } from "../../base/geometry/curve.ts";
import { type Box, enclose, overlap } from "../../base/geometry/shapes.ts";
import { magnitude, shortForm } from "../../base/text/fraction.ts";
import { shorten, textWidth } from "../../base/text/measure.ts";

export interface Pile extends Box {
  side: Side;
  state: StateName;
  title: string;
  mass: Fraction;
  caption: Box;
}

export interface Band {
  pair: Pair;
  amount: Fraction;
  /** The middle line. */
  curve: Curve;
  thickness: number;
  label?: Box;
}

export interface MassLayout {
  piles: Pile[];
  bands: Band[];
  bounds: Box;
  complete: boolean;
}

const SPAN = 200;
/** The height of probability 1. */
const WHOLE = 150;
const MOST_PILES = 24;

function stack(support: Distribution, side: Side): Map<StateName, Pile> {
  const shown = support.slice(0, MOST_PILES);
  const slot = (mass: Fraction) => Math.max(magnitude(mass) * WHOLE, 10) + 16;
  let top = -shown.reduce((sum, [, mass]) => sum + slot(mass), 0) / 2;
  return new Map(
    shown.map(([state, mass]) => {
      const y = top + slot(mass) / 2;
      top += slot(mass);
      const title = shorten(state, 14);
      const width = textWidth(`${title}  ${shortForm(mass)}`, 15);
      const [x, outward] = side === "left" ? [-5, -1] : [SPAN + 5, 1];
      const caption = { x: x + outward * (11 + width / 2), y, width, height: 18 };
      return [
        state,
        {
          x,
          y,
          width: 10,
          height: Math.max(1.5, magnitude(mass) * WHOLE),
          side,
          state,
          title,
          mass,
          caption,
        },
      ];
    }),
  );
}

export function layOutMass(left: Distribution, right: Distribution, plan: Weight[]): MassLayout {
  const [sources, targets] = [stack(left, "left"), stack(right, "right")];
  const filled = new Map<Pile, number>();
  const attach = (pile: Pile, thickness: number): number => {
    const used = filled.get(pile) ?? 0;
    filled.set(pile, used + thickness);
    return pile.y - pile.height / 2 + used + thickness / 2;
  };
  const labels: Box[] = [];
  const bands = plan
    .flatMap(([from, to, amount]) => {
      const [source, target] = [sources.get(from), targets.get(to)];
      return source && target && amount !== "0" ? [{ source, target, amount }] : [];
    })
    .sort((a, b) => a.source.y - b.source.y || a.target.y - b.target.y)
    .map(({ source, target, amount }): Band => {
      const thickness = magnitude(amount) * WHOLE;
      const [start, end] = [attach(source, thickness), attach(target, thickness)];
      const curve: Curve = [
        { x: 0, y: start },
        { x: SPAN / 2, y: start },
        { x: SPAN / 2, y: end },
        { x: SPAN, y: end },
      ];
      const width = textWidth(shortForm(amount), 13) + 8;
      // Bands cross in the middle, so a label is surest near an end.
      const label = [0.11, 0.89, 0.28, 0.72, 0.5]
        .map((t) => ({ ...pointAt(curve, t), width, height: 16 }))
        .find(
          (box) =>
            box.x > width / 2 && box.x < SPAN - width / 2 && !labels.some((other) => overlap(other, box, 1)),
        );
      if (label) labels.push(label);
      return { pair: [source.state, target.state], amount, curve, thickness: Math.max(1, thickness), label };
    });
  const piles = [...sources.values(), ...targets.values()];
  const bounds = enclose(
    piles.flatMap((pile) => [pile, pile.caption]),
    6,
  );
  return { piles, bands, bounds, complete: piles.length === left.length + right.length };
}
