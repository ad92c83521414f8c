/** A formula beside the model, whose states are ticked where they satisfy the part that the user has picked. */
import { html, nothing } from "lit";
import { count } from "../../../wasm/narration/phrases.ts";
import { subformula } from "../../../wasm/narration/sat.ts";
import type { Sentence } from "../../../wasm/narration/sentence.ts";
import type { StateName, Subject } from "../../../wasm/protocol/index.ts";
import { linkedSubformula } from "../../base/text/formula.ts";
import { sentence } from "../../base/text/inline.ts";
import type { CardScene as Scene } from "../common/card.ts";
import { card } from "../common/card.ts";
import { paragraphs, withEquations } from "./display.ts";
import { membersOf, statePicker } from "./state-picker.ts";
import { type WhyContext, whyCards } from "./why.ts";

const MOST_NODES_ABOVE = 40;

export interface FormulaCard {
  title: unknown;
  words: Sentence[];
  /** Whom "why?" is about until the user picks a state. */
  subject: Subject | undefined;
  /** Those that satisfy the whole formula, if the answer lists them. */
  states?: StateName[];
  /** Buttons under the words. */
  actions?: unknown;
}

export function formulaScene(
  whyContext: WhyContext,
  { title, words, subject, states, actions }: FormulaCard,
): Scene {
  const { tree, whyState, ask, detail } = whyContext;
  const [first] = whyState.trail;
  const node = first?.node ?? tree.root;
  const isWhole = node === tree.root;
  const satisfying =
    states && isWhole
      ? { states, count: states.length }
      : first && detail("satisfying", { node, rounds: [] });
  const askAbout = (part: number | undefined) => {
    const about = first?.subject ?? subject;
    if (part !== undefined && about) ask({ trail: [{ node: part, rounds: [], subject: about }] });
  };
  const pick = ({ target }: Event) =>
    askAbout(linkedSubformula((target as Element).closest("[data-link]")?.getAttribute("data-link"))?.node);
  const note = isWhole
    ? html`<p class="aside">Point at a part of the formula to light the states that satisfy it. Click it to ask why.</p>`
    : html`<p>The part ${sentence([subformula(tree, node)])} holds of ${count(satisfying?.count ?? 0, "state")}.
        <button class="button small" @click=${() => askAbout(tree.root)}>Back to the whole</button></p>`;
  const formula = html`<div class="pickable" @click=${pick}>${withEquations(tree, { rounds: [], highlighted: isWhole ? [] : [node] })}</div>
    ${isWhole ? paragraphs(words) : nothing}`;
  const controls = html`${actions}${satisfying ? statePicker(whyContext, { node, rounds: [] }, satisfying) : nothing}${note}`;
  // Under a long formula the buttons would be out of sight.
  const body = tree.nodes.length > MOST_NODES_ABOVE ? [controls, formula] : [formula, controls];
  const { cards, emphasis } = whyCards(whyContext);
  return {
    emphasis: { ...emphasis, ticked: satisfying && membersOf(satisfying) },
    top: [card(title, body)],
    bottom: cards,
  };
}
