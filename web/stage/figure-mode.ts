/** The stage as a figure in someone's notes: one picture, its sentence and a small player. */
import { css, nothing } from "lit";
import type { MenuItem } from "../base/theme/popover.ts";
import { smallMenu } from "../components/player/player-bar.ts";
import type { QuestionStatus } from "../state/document/status.ts";
import type { View } from "../state/document/view.ts";
import type { AnswerViewModel } from "./view-model.ts";

const LABELS: Record<View, string> = {
  answer: "The answer, and why",
  steps: "The algorithm's steps",
  graph: "The model's graph",
  game: "Play it as a game",
};

/** What stands in for the tabs. */
export function viewItems(viewModel: AnswerViewModel, current: View, open: (view: View) => void): MenuItem[] {
  const views = viewModel.answer ? viewModel.views : [];
  return views.map((view) => ({ label: LABELS[view], isOn: view === current, follow: () => open(view) }));
}

/**
 * The class of the line above the picture, and its menu. Steps and a game have a sentence of their own, so their
 * headline is only read aloud, unless it has a warning or tells how the game's question is answered.
 */
export function figureTop(
  status: QuestionStatus,
  view: View | undefined,
  isQuiet: boolean,
  hidesVerdict: boolean,
  menu: MenuItem[][] | undefined,
): { kind?: string; menu?: unknown } {
  const hasOwnMenu = view === "steps" || view === "game";
  const isPlain = isQuiet && status.kind === "answered" && !status.answer.caveats?.length;
  const isSpared = isPlain && (view === undefined || view === "steps" || (view === "game" && hidesVerdict));
  const kind =
    isSpared || (isQuiet && status.kind === "pending")
      ? "unseen"
      : status.kind === "unasked"
        ? "unasked"
        : "";
  return {
    kind,
    menu: hasOwnMenu || !menu?.flat().length ? nothing : smallMenu(menu, "button small quiet to-end"),
  };
}

export const figureModeStyles = css`
  :host([figure]) .stage { --margin: 0.75em; position: relative; }
  :host([figure]) .top { flex-wrap: nowrap; min-height: 0; padding-inline-end: 0.4em; border: 0; }
  :host([figure]) .top:has(.progress, .problem) { flex-wrap: wrap; }
  :host([figure]) .top .headline { padding-block: 0.45em 0; }
  :host([figure]) .top .to-end { align-self: start; margin-top: 0.3em; }
  /* A model alone needs no question. */
  :host([figure]) .top.unasked { position: absolute; right: 0; z-index: 1; }
  :host([figure]) :is(.unasked .headline, .note-line) { display: none; }
  :host([figure]) pbisim-model[alone] > .caption { display: none; }
  :host([figure]) .sentence { font-size: 1.07em; }
  :host([figure]) .main > .caption { min-height: 0; padding-block: 0.4em 0; }
  :host([figure]) pbisim-model > .caption { padding-top: 0.4em; }
  :host([figure]) .main > .body { padding-bottom: 0.3em; }
  /* A formula reads better in one line under the graph than in several beside it. */
  :host([figure]) .picture.beside:has(> .main [data-formula]) { flex-direction: column; }
  :host([figure]) .beside > pbisim-model:not([hidden]) + .main:has([data-formula]) { flex: 0 1 auto; max-width: 100%; max-height: 50%; }
  /* Where a long sentence leaves too little room for both, the bars say more than two states of the graph. */
  @media screen {
    /* With room for three choices, the graph stays still from move to move. */
    :host([figure]) .phone .under-graph:has(.game-turn) { min-height: 9.6em; }
    :host([figure]) .phone .scene { container-type: size; }
    @container (max-height: 17em) {
      :host([figure]) .phone .picture > pbisim-model:has(+ .main:not(.strip, .under-graph)) { display: none; }
      :host([figure]) .phone .picture > pbisim-model + .main:not(.strip, .under-graph) { flex: 1 1 0; max-height: none; }
    }
  }
  :host([figure]) .bar { gap: 0.25em; padding-block: 0.4em 0.5em; }
  :host([figure]) :is(.narration, .game-words) { min-height: 2.6em; font-size: 1em; line-height: 1.3; }
  :host([figure]) .phone :is(.narration, .game-words) { min-height: 3.9em; }
  :host([figure]) .transport .button { min-height: 2em; }
  :host([figure]) .transport .roles .muted { display: none; }
`;
