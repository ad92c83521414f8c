/** Puts a formula together from the signs that the core gives for each node. Unless it is abridged, it reads back in. */
import type { FormulaNode, FormulaTree, Round } from "../protocol/index.ts";
import type { Notation, NotationItem, NotationSign } from "../protocol/notation.ts";
import { isSilent } from "./variants.ts";

/** A sign of the core's, with its part filled in. An alias counts as a `variable`. */
export type Sign =
  | Exclude<NotationSign, { part: number } | { alias: string }>
  /** One `let … in`, which the page gives a line of its own. */
  | { definition: Sign[] }
  | Subformula;

export interface Subformula {
  node: number;
  signs: Sign[];
}

const MOST_LEVELS_ABRIDGED = 14;
const MOST_PARTS_ABRIDGED = 6;
const MOST_TRIES = 12;

export function nodeAt({ nodes }: FormulaTree, index: number | undefined): FormulaNode {
  const node = nodes[index ?? -1];
  if (!node) throw new Error(`The formula has no part ${index}.`);
  return node;
}

export const isConstant = ({ op }: FormulaNode): boolean => op === "true" || op === "false";
export const isFixedPoint = ({ op }: FormulaNode): boolean => op === "mu" || op === "nu";
export const isAboutDistributions = ({ op }: FormulaNode): boolean => op === "sum" || op === "anyOf";

/** The φ of ⟨a⟩φ or [a]φ. Nothing if the modality is followed by a sum of several branches, or by several sums. */
export function sureTarget(tree: FormulaTree, modality: number): number | undefined {
  const { op, parts } = nodeAt(tree, nodeAt(tree, modality).parts[0]);
  return op === "sum" && parts.length === 1 ? parts[0] : undefined;
}

/** ⟨a⟩⊤ and [a]⊥, in any variant, only say whether there is such a move. There always is a weak one that is silent. */
export function isAbility(tree: FormulaTree, index: number): boolean {
  const { op, name = "", variant } = nodeAt(tree, index);
  if ((op !== "diamond" && op !== "box") || (variant === "weak" && isSilent(name))) return false;
  const after = sureTarget(tree, index);
  return after !== undefined && nodeAt(tree, after).op === (op === "diamond" ? "true" : "false");
}

/** Whether a state's own labels and actions settle it: a label, ⟨a⟩⊤, [a]⊥, or the negation of one. */
export function isAtomic(tree: FormulaTree, index: number): boolean {
  const node = nodeAt(tree, index);
  if (node.op === "not") return isAtomic(tree, node.parts[0] ?? 0);
  return node.op === "label" || isConstant(node) || (node.variant !== "weak" && isAbility(tree, index));
}

/** Of a sum with one branch other than ⊤, that branch's place. Such a sum asks for a least probability. */
export function onlyDemand(tree: FormulaTree, sum: number): number | undefined {
  const { op, parts } = nodeAt(tree, sum);
  const demands = [...parts.keys()].filter((at) => nodeAt(tree, parts[at]).op !== "true");
  return op === "sum" && demands.length === 1 ? demands[0] : undefined;
}

/** The round at which a variable stands: that of the innermost fixed point of its name, or else of the equations. */
export const roundOf = (tree: FormulaTree, variable: number, rounds: Round[]): Round | undefined =>
  rounds.findLast(({ node }) => node === null || nodeAt(tree, node).name === nodeAt(tree, variable).name);

/** The nodes that can be reached from `top` through those that are `wanted`, parts first. */
export function below(tree: FormulaTree, top: number, wanted = (_node: number) => true): number[] {
  const found = new Set(wanted(top) ? [top] : []);
  for (const index of found) for (const part of nodeAt(tree, index).parts) if (wanted(part)) found.add(part);
  return [...found].sort((a, b) => a - b);
}

function notationOf({ notation }: FormulaTree): Notation {
  if (!notation) throw new Error("A formula from a report has no notation.");
  return notation;
}

const itemsOf = (tree: FormulaTree, node: number): NotationItem[] => notationOf(tree).nodes[node] ?? [];

const subformula = (node: number, bracketed: boolean, signs: Sign[]): Subformula => ({
  node,
  signs: bracketed ? ["(", ...signs, ")"] : signs,
});

/** `fill` sets each part that is written out. */
function filled(items: NotationItem[], fill: (node: number, bracketed: boolean) => Sign): Sign[] {
  return items.map((item) => {
    if (typeof item === "string") return item;
    if ("part" in item) return fill(item.part, item.bracketed);
    if ("alias" in item) return { node: item.of, signs: [{ variable: item.alias }] };
    return "definition" in item ? { definition: filled(item.definition, fill) } : item;
  });
}

/** The whole formula, or with `top` the whole body of one of its equations. */
export function notation(tree: FormulaTree, top = tree.root): Sign[] {
  const inFull = (node: number, bracketed: boolean): Sign =>
    subformula(node, bracketed, filled(itemsOf(tree, node), inFull));
  const roots = [tree.root, ...tree.equations.map(({ body }) => body)];
  return filled(notationOf(tree).roots[roots.indexOf(top)] ?? [], inFull);
}

const isDefinition = (item: NotationItem): boolean => typeof item === "object" && "definition" in item;

/**
 * A subformula for use in a sentence: as many levels of it as fit in about `room` characters, and then as many
 * single parts as still fit, from the left.
 */
export function abridged(tree: FormulaTree, top: number, room = 68): Sign[] {
  const mostParts = Math.max(MOST_PARTS_ABRIDGED, room / 8);
  const write = (levels: number, opened: number[]): { signs: Sign[]; cut: number[] } => {
    const cut: number[] = [];
    const set = (node: number, bracketed: boolean, left: number): Sign => {
      const { parts } = nodeAt(tree, node);
      const isTooWide = node !== top && parts.length > mostParts;
      if (isTooWide || (parts.length > 0 && left <= 0 && !opened.includes(node))) {
        if (!isTooWide) cut.push(node);
        return { node, signs: ["…"] };
      }
      const items = itemsOf(tree, node).filter((item) => !isDefinition(item));
      const signs = filled(items, (part, brackets) => set(part, brackets, left - 1));
      return subformula(node, bracketed, signs.length <= room ? signs : [...signs.slice(0, room / 2), " …"]);
    };
    return { signs: [set(top, false, levels)], cut };
  };
  const fits = ({ signs }: { signs: Sign[] }) => spelled(signs).length <= room;

  let [levels, best] = [1, write(1, [])];
  while (levels < MOST_LEVELS_ABRIDGED && best.cut.length > 0) {
    const fuller = write(levels + 1, []);
    if (!fits(fuller)) break;
    [levels, best] = [levels + 1, fuller];
  }
  const opened: number[] = [];
  const tried = new Set<number>();
  while (tried.size < MOST_TRIES) {
    const next = best.cut.find((node) => !tried.has(node));
    if (next === undefined) break;
    tried.add(next);
    const fuller = write(levels, [...opened, next]);
    if (!fits(fuller)) continue;
    opened.push(next);
    best = fuller;
  }
  return best.signs;
}

function spelledSign(sign: Sign): string {
  if (typeof sign === "string") return sign;
  if ("action" in sign) return sign.action;
  if ("label" in sign) return sign.label;
  if ("variable" in sign) return sign.variable;
  if ("weight" in sign) return sign.weight;
  if ("atLeast" in sign) return `≥${sign.atLeast} `;
  return spelled("signs" in sign ? sign.signs : sign.definition);
}

export const spelled = (signs: Sign[]): string => signs.map(spelledSign).join("");
