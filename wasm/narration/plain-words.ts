/**
 * Says a formula in plain words, as what a state is or can do. A sentence speaks of one move at most. Whatever would
 * nest inside it becomes a numbered kind of state, which gets a sentence of its own.
 */
import type { FormulaNode, FormulaTree } from "../protocol/index.ts";
import { abridged, isAbility, isAboutDistributions, isFixedPoint, nodeAt, sureTarget } from "./notation.ts";
import { joined, listed, number, variable } from "./phrases.ts";
import { type Part, type Sentence, say } from "./sentence.ts";
import { defineFreeMove, type FreerVariant, freeMove, isSilent } from "./variants.ts";

/** Past these, words are harder to follow than the signs, which then stand in for them. */
const MOST_GLOSSES = 6;
const MOST_OPERANDS = 8;
const MOST_BRANCHES = 4;

/** "a-move". */
export const moveOn = (action: string): Sentence =>
  action === "" ? say`unnamed move` : say`${{ action }}-move`;

/** "an h-move", "a flip-move". A single letter is read by its name. */
export const aMoveOn = (action: string): Sentence =>
  say`${/^([aeio]|un|[fhlmnrsx](?![a-z])|$)/i.test(action) ? "an" : "a"} ${moveOn(action)}`;

/** The verbs with which a move or a distribution comes by its states: surely, with some probability, and in shares. */
interface Voice {
  surely: string;
  goes: string;
  sends: string;
  to: string;
}

const OF_MOVE: Voice = { surely: "is sure to reach", goes: "leads", sends: "sends", to: "to" };
const OF_FREE_MOVE: Voice = { ...OF_MOVE, surely: "is sure to end in" };
const AFTER_MUST: Voice = { surely: "reach", goes: "go", sends: "send", to: "to" };
const AFTER_NOT: Voice = { ...AFTER_MUST, surely: "always reach" };
const OF_DISTRIBUTION: Voice = { surely: "is surely in", goes: "is", sends: "has", to: "in" };

const isJunction = ({ op }: FormulaNode): boolean => op === "and" || op === "or";

/** "a, b or c". */
function series(items: Sentence[], word: string): Sentence {
  const last = items.at(-1) ?? [];
  return items.length < 2 ? last : say`${joined(items.slice(0, -1), ", ", MOST_OPERANDS)} ${word} ${last}`;
}

/** The words for one formula. It collects the glosses that they need, so it serves only once. */
class Wording {
  /** By what they explain, in the order in which that was first mentioned. */
  private readonly glosses = new Map<string, () => Sentence>();
  private readonly kinds = new Map<string, number>();

  constructor(private readonly tree: FormulaTree) {}

  /** A gloss may mention further names, whose glosses then follow. */
  glossary(): Sentence[] {
    const lines: Sentence[] = [];
    for (const gloss of this.glosses.values()) {
      if (lines.length === MOST_GLOSSES) return [...lines, say`The formula itself defines the other names.`];
      lines.push(gloss());
    }
    return lines;
  }

  /** What follows "it". */
  ofState(index: number, denied = false): Sentence {
    const node = nodeAt(this.tree, index);
    const { op, parts } = node;
    const [first = 0] = parts;
    if (op === "not") return this.inner(first, !denied, () => this.ofState(first, !denied));
    const trait = this.trait(index, denied);
    if (trait) return trait;
    if (!isJunction(node)) return this.ofModality(index, denied);
    if (parts.length > MOST_OPERANDS) return this.inSigns(index, denied);
    // One operand may speak of a move. It goes last, where its clause cannot swallow an "and".
    const others = parts.filter((part) => !this.isTrait(part));
    const spoken = others.length === 1 && !isJunction(nodeAt(this.tree, this.withoutNot(others[0] ?? 0)));
    const word = (op === "and") === denied ? "or" : "and";
    const phrase = (part: number) => this.inner(part, denied, () => this.ofState(part, denied));
    const traits = parts.filter((part) => this.isTrait(part)).map(phrase);
    if (spoken) return series([...traits, ...others.map(phrase)], word);
    const kinds = others.map((part) => this.kindOf(part, denied));
    const numbers = kinds.flatMap((kind) => (kind ? [say`${kind}`] : []));
    const noun = numbers.length > 1 && word === "and" ? "kinds" : "kind";
    const ofKinds = numbers.length > 0 ? [say`is of ${noun} ${series(numbers, word)}`] : [];
    const unnamed = others.filter((_, at) => !kinds[at]).map((part) => this.inSigns(part, denied));
    return series([...traits, ...ofKinds, ...unnamed], word);
  }

  /** What a move or a distribution must do. `index` may also be a formula about states, which must then hold surely. */
  ofDistribution(index: number, voice: Voice): Sentence {
    const node = nodeAt(this.tree, index);
    const { op, parts, weights = [] } = node;
    const { surely, goes, sends, to } = voice;
    if (!isAboutDistributions(node)) return say`${surely} ${this.target(index)}`;
    if (op === "anyOf") {
      const sums = parts.slice(0, MOST_BRANCHES + 1).map((part) => this.ofDistribution(part, voice));
      return say`either ${joined(sums, "; or ", MOST_BRANCHES)}`;
    }
    const branches = parts
      .map((part, at) => ({ part, weight: number(weights[at] ?? "1") }))
      .filter(({ part }) => nodeAt(this.tree, part).op !== "true");
    const [only] = branches;
    if (!only) return say`${goes} anywhere`;
    if (parts.length === 1) return this.ofDistribution(only.part, voice);
    if (branches.length === 1)
      return say`${goes}, with probability at least ${only.weight}, ${to} ${this.target(only.part)}`;
    const shares = branches.map(({ part, weight }, at) =>
      at < MOST_BRANCHES ? say`${weight} ${to} ${this.target(part)}` : [],
    );
    const rest = branches.length < parts.length ? [say`the rest anywhere`] : [];
    return say`${sends} probability ${branches.length > MOST_BRANCHES ? joined(shares, ", ", MOST_BRANCHES) : listed([...shares, ...rest])}`;
  }

  private withoutNot(index: number): number {
    const { op, parts } = nodeAt(this.tree, index);
    return op === "not" ? this.withoutNot(parts[0] ?? 0) : index;
  }

  /** The actions of ⟨a⟩⟨b⟩…, as far as nothing is left to chance, and the node that follows them. */
  private run(start: number): { actions: Part[]; end: number } {
    const actions: Part[] = [];
    let end = start;
    while (actions.length < MOST_OPERANDS) {
      const { op, name, alias, variant } = nodeAt(this.tree, end);
      const next = op === "diamond" && !variant ? sureTarget(this.tree, end) : undefined;
      if (next === undefined || !name || (alias !== undefined && end !== start)) break;
      actions.push({ action: name });
      end = next;
    }
    return { actions, end };
  }

  /** Whether its words mention no other state. */
  private isTrait(index: number): boolean {
    const node = nodeAt(this.tree, index);
    if (node.alias !== undefined || node.parts.length === 0 || isFixedPoint(node)) return true;
    return node.op === "not" ? this.isTrait(node.parts[0] ?? 0) : this.ability(index, false) !== undefined;
  }

  private trait(index: number, denied: boolean): Sentence | undefined {
    const node = nodeAt(this.tree, index);
    const { op, name = "", parts } = node;
    const is = denied ? "is not" : "is";
    if (op === "true" || op === "false")
      return say`${(op === "true") === denied ? "cannot exist" : "is any state at all"}`;
    if (op === "label") return say`${denied ? "lacks" : "has"} the label ${{ name }}`;
    if (op !== "variable" && !isFixedPoint(node)) return this.ability(index, denied);
    const body = parts[0] ?? this.tree.equations.find((equation) => equation.variable === name)?.body;
    const rule =
      op === "mu"
        ? "the smallest set that takes in every state that"
        : "the largest set in which every state";
    if (body !== undefined) {
      const words = () => this.inner(body, false, () => this.ofState(body));
      this.glosses.set(`set ${name} ${body}`, () => say`${variable(name)} is ${rule} ${words()}.`);
    }
    return say`${is} in ${variable(name)}`;
  }

  /** ⟨a⟩⊤, [a]⊥ and ⟨a⟩⟨b⟩⊤ only say which moves there are. */
  private ability(index: number, denied: boolean): Sentence | undefined {
    const { op, name = "", variant } = nodeAt(this.tree, index);
    if (op !== "diamond" && op !== "box") return undefined;
    const { actions, end } = this.run(index);
    const can = (op === "diamond") !== denied;
    if (actions.length > 1 && nodeAt(this.tree, end).op === "true")
      return say`${can ? "can" : "cannot"} be sure to do ${joined(actions, " then ", MOST_OPERANDS)}`;
    if (!isAbility(this.tree, index)) return undefined;
    if (variant === "weak")
      return say`${can ? "can" : "cannot"} be sure to do ${{ action: name }} next (silent steps allowed)`;
    if (name === "") return say`has ${can ? "an" : "no"} unnamed move`;
    return say`${can ? "can" : "cannot"} do ${{ action: name }}`;
  }

  /** A part that the formula shows under a name is called by that name. */
  private inner(index: number, denied: boolean, otherwise: () => Sentence): Sentence {
    const { alias } = nodeAt(this.tree, index);
    if (alias === undefined) return otherwise();
    const name = variable(alias);
    this.glosses.set(`alias ${index}`, () => say`A state satisfies ${name} if it ${this.ofState(index)}.`);
    return say`${denied ? "does not satisfy" : "satisfies"} ${name}`;
  }

  private inSigns(index: number, denied: boolean): Sentence {
    return say`${denied ? "does not satisfy" : "satisfies"} ${{ formula: abridged(this.tree, index), rounds: [] }}`;
  }

  /** Nothing once there are too many glosses. */
  private kindOf(index: number, denied: boolean): number | undefined {
    const key = `kind ${index} ${denied}`;
    if (!this.kinds.has(key) && this.glosses.size < MOST_GLOSSES) {
      const kind = this.kinds.size + 1;
      this.kinds.set(key, kind);
      this.glosses.set(key, () => say`A state is of kind ${kind} if it ${this.ofState(index, denied)}.`);
    }
    return this.kinds.get(key);
  }

  /** "a state that can do b", "a state of kind 2". */
  private target(index: number): Sentence {
    const node = nodeAt(this.tree, index);
    const isPair =
      isJunction(node) && node.parts.length === 2 && node.parts.every((part) => this.isTrait(part));
    if (node.op === "true") return say`any state`;
    if (node.alias === undefined && isPair)
      return say`a state that ${node.op === "and" ? "both" : "either"} ${this.ofState(index)}`;
    if (this.isTrait(index)) return say`a state that ${this.inner(index, false, () => this.ofState(index))}`;
    const kind = this.kindOf(index, false);
    return kind ? say`a state of kind ${kind}` : say`a state that ${this.inSigns(index, false)}`;
  }

  private ofFreeModality(
    { op, parts, name = "" }: FormulaNode,
    variant: FreerVariant,
    denied: boolean,
  ): Sentence {
    const [after = 0] = parts;
    const noun = freeMove(variant, name);
    // One definition of each kind is enough, whatever the action.
    const key = `move ${variant} ${isSilent(name)}`;
    if (!this.glosses.has(key)) this.glosses.set(key, () => defineFreeMove(variant, name));
    if (op === "diamond")
      return say`has ${denied ? "no" : "a"} ${noun} that ${this.ofDistribution(after, OF_FREE_MOVE)}`;
    return denied
      ? say`has a ${noun} that does not ${this.ofDistribution(after, { ...AFTER_NOT, surely: "always end in" })}`
      : say`must, by every ${noun}, ${this.ofDistribution(after, { ...AFTER_MUST, surely: "end in" })}`;
  }

  private ofModality(index: number, denied: boolean): Sentence {
    const node = nodeAt(this.tree, index);
    const { op, parts, name = "", variant } = node;
    if (variant) return this.ofFreeModality(node, variant, denied);
    const [after = 0] = parts;
    if (op === "box") {
      const does = name === "" ? say`makes an unnamed move` : say`does ${{ action: name }}`;
      return denied
        ? say`has ${aMoveOn(name)} that does not ${this.ofDistribution(after, AFTER_NOT)}`
        : say`must, whenever it ${does}, ${this.ofDistribution(after, AFTER_MUST)}`;
    }
    const { actions, end } = this.run(index);
    const last = nodeAt(this.tree, end);
    const sure = say`${denied ? "cannot" : "can"} be sure to do ${joined(actions, " then ", MOST_OPERANDS)}`;
    if (
      actions.length > 0 &&
      last.op === "diamond" &&
      !last.variant &&
      last.alias === undefined &&
      !this.isTrait(end)
    )
      return say`${sure} and then ${aMoveOn(last.name ?? "")} that ${this.ofDistribution(last.parts[0] ?? 0, OF_MOVE)}`;
    if (actions.length > 1) return say`${sure} and end in ${this.target(end)}`;
    return say`has ${denied ? say`no ${moveOn(name)}` : aMoveOn(name)} that ${this.ofDistribution(after, OF_MOVE)}`;
  }
}

/**
 * `predicate` follows the name of a state, or unless `isState` of a distribution. `glossary` explains the
 * names that it uses: kinds of state, fixed points, and those of `let` and of the document's equations.
 */
export function inWords(tree: FormulaTree, isState: boolean): { predicate: Sentence; glossary: Sentence[] } {
  const wording = new Wording(tree);
  const aboutState = isState && !isAboutDistributions(nodeAt(tree, tree.root));
  const predicate = aboutState
    ? wording.ofState(tree.root)
    : wording.ofDistribution(tree.root, OF_DISTRIBUTION);
  return { predicate, glossary: wording.glossary() };
}
