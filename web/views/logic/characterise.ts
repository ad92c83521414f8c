/** The picture of `characterise`. */
import { html } from "lit";
import { count, left } from "../../../wasm/narration/phrases.ts";
import { allOf, members } from "../../../wasm/narration/sat.ts";
import { type Sentence, say } from "../../../wasm/narration/sentence.ts";
import type { CharacteriseAnswer } from "../../../wasm/protocol/index.ts";
import { sentence } from "../../base/text/inline.ts";
import { shorten } from "../../base/text/measure.ts";
import type { Emphasis } from "../../components/graph/emphasis.ts";
import { list } from "../common/parts.ts";
import {
  type EvidenceContext,
  MODEL,
  type Panel,
  type Picture,
  type Room,
  type Scene,
} from "../common/picture.ts";
import { pseudocodeStyles } from "../common/pseudocode.ts";
import { networkStyles } from "../network/figure.ts";
import { asText, capacity, logicStyles } from "./display.ts";
import { formulaScene } from "./formula-scene.ts";
import { drawRewriting, noRewriting, type Rewriting, reduceRewriting } from "./rewriting.ts";
import { membersOf } from "./state-picker.ts";
import { stateSubject, type WhyState } from "./why-state.ts";

const MOST_EQUATIONS = 50;
const LONGEST_EQUATION = 600;
const MOST_BISIMILAR_DRAWN = 4;

function equationsPanel({ equations }: CharacteriseAnswer, room: Room): Panel {
  const longest = Math.min(LONGEST_EQUATION, capacity(room));
  const item = ([name, body]: [string, string]) =>
    html`<code>equation ${name} = ${shorten(body, longest)}</code>`;
  return {
    name: "The equations",
    title: "The equations, as a document writes them",
    kind: "prose",
    body: () =>
      list(equations.slice(0, MOST_EQUATIONS).map(item), { kind: "equations", total: equations.length }),
  };
}

const emphasisOf = ({ state, states }: CharacteriseAnswer): Emphasis => ({
  ticked: membersOf(allOf(states)),
  left: { states: [state] },
  reach: [...new Set([state, ...states.slice(0, MOST_BISIMILAR_DRAWN)])],
});

function describeCause({ state, states, formula }: CharacteriseAnswer): Sentence {
  const [lists, forbids] =
    formula === undefined ? ["The equations list", "forbid"] : ["The formula lists", "forbids"];
  const who = states.length === 1 ? say`${left(state)} alone` : members(allOf(states));
  return say`${lists} the moves of ${left(state)} (the ⟨ ⟩ parts) and ${forbids} all others (the [ ] parts), and so on wherever they lead. Only states bisimilar to ${left(state)} pass: ${who}.`;
}

function evidence(answer: CharacteriseAnswer, context: EvidenceContext<WhyState>): Scene {
  const { tree, state, states, formula, noFormula } = answer;
  const heading = "The characteristic formula";
  const [emphasis, equations] = [emphasisOf(answer), equationsPanel(answer, context.room)];
  if (!tree) {
    const own: Panel =
      formula === undefined
        ? { name: heading, kind: "prose", brief: html`<p>There is no single formula: ${noFormula}.</p>` }
        : { name: heading, kind: "prose", body: () => asText(formula, context.room) };
    const title = html`✓ The states bisimilar to ${sentence([left(state)])}`;
    return { emphasis, main: { ...MODEL, title }, rail: [own, equations] };
  }
  const subject = stateSubject(state);
  const whyState = context.choice ?? { trail: [{ node: tree.root, rounds: [], subject }] };
  const [first, second] = whyState.trail;
  const isOpening = !second && first?.node === tree.root && first.subject.name === state;
  const words = [say`A state satisfies it if, and only if, it is bisimilar to ${left(state)}.`];
  const scene = formulaScene(
    { ...context, tree, whyState, ask: context.choose },
    {
      heading,
      words,
      subject,
      states,
      reach: emphasis.reach,
      opening: isOpening ? describeCause(answer) : undefined,
    },
  );
  return { ...scene, rail: [...scene.rail, equations] };
}

export const characterisePicture: Picture<CharacteriseAnswer, Rewriting, WhyState> = {
  styles: [logicStyles, networkStyles, pseudocodeStyles],

  forms: [
    {
      query: "characterise",
      title: "Which formula describes a state exactly?",
      labels: ["State"],
    },
  ],

  emphasis: emphasisOf,

  chip: ({ equations }) => ({ text: count(equations.length, "equation"), tone: "neutral" }),

  summary: (answer) => sentence(describeCause(answer)),

  sheets: ({ equations }) => [{ title: "Equations", rows: [["variable", "formula"], ...equations] }],

  steps: { initial: noRewriting, reduce: reduceRewriting, draw: drawRewriting },

  evidence,
};
