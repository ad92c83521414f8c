/** A claim about a formula: the graph with the satisfying states ticked, and the claim's cause as the sentence. */

import { html, nothing } from "lit";
import {
  isAboutDistributions,
  isConstant,
  nodeAt,
  notation,
  spelled,
} from "../../../wasm/narration/notation.ts";
import { count } from "../../../wasm/narration/phrases.ts";
import { moveOn } from "../../../wasm/narration/plain-words.ts";
import { allOf, subformula } from "../../../wasm/narration/sat.ts";
import { plain, type Sentence, say } from "../../../wasm/narration/sentence.ts";
import { byFormula } from "../../../wasm/narration/targets.ts";
import type { StateName, Subject } from "../../../wasm/protocol/index.ts";
import { linkedSubformula } from "../../base/text/formula.ts";
import { sentence } from "../../base/text/inline.ts";
import { shortenInSentence } from "../../base/text/state-names.ts";
import { icon } from "../../base/theme/icons.ts";
import { support } from "../../components/graph/emphasis.ts";
import { shortNamesIn } from "../../components/graph/short-names.ts";
import { aside, list, onScreen } from "../common/parts.ts";
import { isWide, MODEL, type Panel, type Scene, widthUnderGraph } from "../common/picture.ts";
import { definitionPanel, flowKey, furtherPanels, underGraph } from "../replies/panels.ts";
import { capacity, cutShort, fitted, paragraphs, withEquations } from "./display.ts";
import { type Cause, type Explanation, emphasisOf, explain, type WhyContext } from "./explanation.ts";
import { sharingBars } from "./sharing-bars.ts";
import { membersOf, pickerPanel } from "./state-picker.ts";
import { follow, goTo, networkPanels, reasonsPanel } from "./why.ts";
import { afterRound, describeWhy, named } from "./why-sentences.ts";
import { queryOf } from "./why-state.ts";

/** In characters. */
const [RAIL_ROOM, ONE_RAIL_LINE, LONGEST_NAME] = [220, 60, 12];

/** What a formula is to the question that it belongs to. */
export interface FormulaTopic {
  /** The line above the formula. */
  heading: unknown;
  words: Sentence[];
  /** Whom "why?" is about until the user picks a state. */
  subject: Subject | undefined;
  /** Those that satisfy the whole formula, if the answer lists them. */
  states?: StateName[];
  /** The states from which the graph is drawn. Without them it is the whole model. */
  reach?: StateName[];
  /** Buttons under the formula. */
  actions?: unknown;
  /** Takes the place of the first claim's sentence. */
  opening?: Sentence;
}

function formulaPanel(whyContext: WhyContext, { heading, subject, actions }: FormulaTopic): Panel {
  const { tree, whyState, room } = whyContext;
  const [first, last] = [whyState.trail[0], whyState.trail.at(-1)];
  const about = first?.subject ?? subject;
  const trailFrom = (node: number) => (about ? [{ node, rounds: [], subject: about }] : []);
  const pick = ({ target }: Event) => {
    const part = linkedSubformula((target as Element).closest("[data-link]")?.getAttribute("data-link"));
    if (part) goTo(whyContext, trailFrom(part.node));
  };
  const options = { rounds: [], highlighted: last && last.node !== tree.root ? [last.node] : [] };
  const back = html`<p><button class="button small" @click=${follow(whyContext, trailFrom(tree.root))}>Back to the whole</button></p>`;
  const isLong = spelled(notation(tree)).length > ONE_RAIL_LINE;
  const content = (formula: unknown) =>
    html`<div class="pickable ${isLong ? "long-formula" : ""}" title="Click a part to ask why" @click=${pick}>${formula}</div>${actions}
      ${first && first.node !== tree.root ? back : aside(onScreen("Point at a part to light its states. Click it to ask why."))}`;
  return {
    name: "The formula",
    heading,
    title: heading,
    kind: "prose",
    brief: content(withEquations(tree, options, RAIL_ROOM, cutShort)),
    body: () => content(withEquations(tree, options, capacity(room) / 2)),
  };
}

/** Nothing for a sum that a sentence tells as well: one branch, which all the states satisfy or the only one fails. */
function bars(
  { tree, room, hasRail, side = "left" }: WhyContext,
  { attempt, shares, query }: Cause,
): unknown {
  if (!attempt) return undefined;
  const { transition, lifting } = attempt;
  if (lifting.right.length === 1 && (lifting.holds || lifting.left.length === 1)) return undefined;
  if (shares.every(({ branches }) => branches.every(({ node }) => isConstant(nodeAt(tree, node)))))
    return undefined;
  const whose = transition
    ? say`${named(query, side)}'s ${moveOn(transition.action)}`
    : say`${named(query, side)}`;
  const caption =
    shares.length > 1
      ? say`How ${whose} is shared out over the branches`
      : say`The chance, ${transition ? "after" : "in"} ${whose}, of a state that satisfies:`;
  // On a phone the graph needs the caption's line, and the sentence says the same.
  return html`${hasRail || isWide(room) ? html`<p class="optional">${sentence(caption)}</p>` : nothing}
    ${sharingBars(tree, shares, lifting.holds, widthUnderGraph(room))}`;
}

/** The words stand in the rail if the formula leaves them the room. Otherwise they are a link. */
function wordsPanel({ tree }: WhyContext, words: Sentence[]): Panel {
  const body = () => list(paragraphs(words));
  const length = spelled(notation(tree)).length + words.map(plain).join("").length;
  return { name: "In plain words", kind: "prose", body, brief: length <= RAIL_ROOM ? body() : undefined };
}

/** Where there is no rail, two buttons and the arrow keys go along the claims that settle the matter. */
function walk(
  whyContext: WhyContext,
  { further, isCircular }: Explanation,
): Pick<Scene, "pages" | "controls"> {
  const { trail } = whyContext.whyState;
  const next = isCircular ? undefined : further[0];
  const index = trail.length - 1;
  const go = (to: number) => {
    if (to >= 0 && to < index) goTo(whyContext, trail.slice(0, to + 1));
    else if (to > index && next) goTo(whyContext, [...trail, queryOf(next)]);
  };
  const isOther = next && next.state !== trail.at(-1)?.subject.name;
  return {
    pages: { index, total: trail.length + (next ? 1 : 0), go },
    controls: html`<button class="button" aria-label="Previous claim" aria-disabled=${index === 0} @click=${() => go(index - 1)}>${icon("previous")}</button>
      <button class="button primary" aria-disabled=${!next} @click=${() => go(index + 1)}>${isOther ? `Why, for ${shortenInSentence(shortNamesIn(whyContext.source.outline).of(next.state), LONGEST_NAME)}?` : "Why is that?"}${icon("next")}</button>`,
  };
}

export function formulaScene(whyContext: WhyContext, topic: FormulaTopic): Scene {
  const { tree, whyState, detail, room, hasRail, side, inSteps } = whyContext;
  const { states, words, reach, opening } = topic;
  const { node, rounds } = whyState.trail.at(-1) ?? { node: tree.root, rounds: [] };
  const isWhole = node === tree.root;
  const satisfying = states && isWhole ? allOf(states) : detail("satisfying", { node, rounds });
  const explanation = explain(whyContext);

  const captionRoom = Math.max(20, capacity(room, 1) - 32);
  const isUnnamed = isWhole && spelled(notation(tree)).length > captionRoom;
  const reply = explanation?.shown.reply;
  const answering = reply && { reply, side: side ?? "left", names: byFormula(reply, tree) };
  const emphasis = emphasisOf(whyContext, explanation);
  const key = flowKey(reply?.variant, emphasis);
  const answered = answering && underGraph(answering, room);
  const under =
    (answered || key ? html`${answered}${key ? aside(key) : nothing}` : undefined) ??
    (explanation && bars(whyContext, explanation.shown)) ??
    (isUnnamed && !hasRail
      ? html`<div class="long-formula">${fitted(tree, { rounds: [] }, capacity(room, 2))}</div>`
      : undefined);
  const formula = isUnnamed ? "the formula" : sentence([subformula(tree, node, rounds, captionRoom)]);
  const holders =
    satisfying?.count === 0
      ? "No state satisfies"
      : `✓ ${count(satisfying?.count ?? 0, "state satisfies", "states satisfy")}`;
  // No single state need satisfy a sum that a distribution satisfies.
  const last = whyState.trail.at(-1);
  const mixture =
    last && !last.subject.isState && isAboutDistributions(nodeAt(tree, node)) ? last : undefined;
  const asked = support(whyState.trail[0]?.subject.distribution ?? []);
  return {
    emphasis: {
      ...emphasis,
      ticked: satisfying && !mixture ? membersOf(satisfying) : undefined,
      reach: reach && [...new Set([...reach, ...asked])],
    },
    main: {
      ...MODEL,
      title: mixture
        ? sentence(say`The states of ${named(mixture, side ?? "left")}`)
        : html`${holders} <b>${formula}</b>${sentence(afterRound(tree, { node, rounds }))}`,
      kind: "under-graph",
      body: () => under,
    },
    rail: [
      formulaPanel(whyContext, topic),
      reasonsPanel(whyContext, explanation),
      ...(satisfying ? [pickerPanel(whyContext, { node, rounds }, satisfying)] : []),
      wordsPanel(whyContext, words),
      ...networkPanels(whyContext, explanation),
      ...(answering ? [...furtherPanels(answering, room), definitionPanel(answering.reply)] : []),
    ],
    sentence: explanation
      ? html`<span class="reasoning">${sentence(opening ?? describeWhy(tree, explanation, side))}</span>`
      : nothing,
    ...(explanation && !hasRail && !inSteps ? walk(whyContext, explanation) : {}),
  };
}
