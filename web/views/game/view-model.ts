/** The state of the view: the user's moves, and what they are doing towards the next one. */
import type {
  ComparisonAnswer,
  GameMove,
  GameRequest,
  GameState,
  Pair,
  Ply,
  StateName,
} from "../../../wasm/protocol/index.ts";
import type { EvidenceContext } from "../common/picture.ts";

/** All of this is forgotten with the next move. */
export interface Draft {
  hint?: boolean;
  /** The transition with which the user means to answer. */
  reply?: number;
  /** The texts in the coupling's table, or the wish to have the machine fill them in. */
  cells?: string[][] | "filled";
  /** The table was sent before its sums had come back. */
  sent?: boolean;
  /** The first of the two states that pick a pair on the graph. */
  half?: StateName;
  /** Which page of a very long list of options is open, from 0. */
  page?: number;
}

export interface Choice {
  game: GameRequest;
  draft: Draft;
}

/** The plies of one round. Round 0 is the opening coupling of a game between distributions. */
export interface Round {
  number: number;
  pair: Pair | undefined;
  /** The index of its first ply. */
  first: number;
  plies: Ply[];
}

/** What every part of the view works from. */
export interface GameViewModel extends Choice, Pick<EvidenceContext<Choice>, "detail" | "room" | "show"> {
  answer: ComparisonAnswer;
  state: GameState;
  rounds: Round[];
  /** The last of the rounds. */
  round: Round;
  play(move: GameMove): void;
  revise(draft: Draft): void;
  /** Keeps this many of the user's moves. */
  takeBackTo(moves: number): void;
}

export function roundsOf(
  { subjects: [s, t] }: ComparisonAnswer,
  plies: Ply[],
): { rounds: Round[]; round: Round } {
  const onStates = s.isState && t.isState;
  let round: Round = {
    number: onStates ? 1 : 0,
    pair: onStates ? [s.name, t.name] : undefined,
    first: 0,
    plies: [],
  };
  const rounds = [round];
  for (const [index, ply] of plies.entries()) {
    round.plies.push(ply);
    if (ply.kind !== "pick") continue;
    round = { number: round.number + 1, pair: ply.pair, first: index + 1, plies: [] };
    rounds.push(round);
  }
  return { rounds, round };
}
