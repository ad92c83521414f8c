/**
 * Makes every kind of call on an engine, with requests that follow from its earlier replies, as the page's do.
 * Nothing here is random, so two engines that behave alike give the same records.
 */
import type { Calls } from "../../wasm/protocol/calls.ts";
import { cellQuestion } from "../../wasm/protocol/compare.ts";
import type { Answer, GameMove, GameState, Pair, Player, Ply } from "../../wasm/protocol/index.ts";
import { INPUTS, type Input } from "./every-call-inputs.ts";

export interface CallRecord {
  /** The name of the document or files. */
  input: string;
  method: keyof Calls;
  parameters: unknown[];
  reply: unknown;
}

/** Records the call, and gives its reply to the generator that delegates to it. */
type Caller = (method: keyof Calls, ...parameters: unknown[]) => Generator<CallRecord>;
type Ask = (kind: string, request: object) => Generator<CallRecord>;

/** How many items of a list are followed up, how many steps a window has, and how long a game may last. */
const FEW = 3;
const WINDOW = 150;
const MOST_TURNS = 24;

function* aboutFormula(ask: Ask, { nodes, root }, subject: object) {
  yield* ask("satisfying", { node: root });
  const waiting = [{ node: root, ...subject }];
  for (const request of waiting) {
    const { parts, moves, sums } = yield* ask("why", request);
    const inSums = [...sums, ...moves.flatMap((move) => move.sums)].flatMap((sum) => sum.claims.flat());
    for (const { node, state, rounds } of [...parts, ...inSums]) {
      if (waiting.length >= Math.min(3 * nodes.length, 40)) break;
      waiting.push({ node, state, rounds });
      if (rounds.length > 0) yield* ask("satisfying", { node, rounds });
    }
  }
}

function moveOf(ply: Ply): GameMove {
  if (ply.kind === "attack") return { kind: "attack", side: ply.side, transition: ply.transition.id };
  if (ply.kind === "pick") return ply;
  return { kind: "defend", transition: ply.reply?.transition.id, weights: ply.weights };
}

/** Pairs the two supports in opposite orders, which is a coupling but seldom a good one. */
function crossed(left, right) {
  const denominator = [...left, ...right].reduce(
    (product, [, p]) => product * BigInt(p.split("/")[1] ?? 1),
    1n,
  );
  const inUnits = ([state, p]) => {
    const [above, below = 1] = p.split("/");
    return { state, units: (BigInt(above) * denominator) / BigInt(below) };
  };
  const columns = right.map(inUnits).reverse();
  return left.map(inUnits).flatMap((row) =>
    columns.flatMap((column) => {
      const [units] = [row.units, column.units].sort((a, b) => Number(a - b));
      row.units -= units;
      column.units -= units;
      return units > 0n ? [[row.state, column.state, `${units}/${denominator}`]] : [];
    }),
  );
}

/** Takes the last option, whatever the hint says. `subjects` are coupled when there has been no attack. */
function* carelessMove(ask: Ask, request: object, { plies, turn }: GameState, subjects) {
  const last = plies.at(-1);
  if (turn.kind === "pick") return { kind: "pick", pair: last.weights.at(-1).slice(0, 2) };
  const option = turn.options.at(-1);
  if (turn.kind === "attack") return moveOf({ kind: "attack", ...option });
  const transition = option?.transition.id;
  const [left, right] = option
    ? ["left", "right"].map((side) => (option.side === side ? option : last).transition.to)
    : subjects.map((subject) => subject.distribution);
  const weights = crossed(left, right);
  const cells = left.map(([from]) =>
    right.map(([to]) => weights.find((weight) => weight[0] === from && weight[1] === to)?.[2] ?? ""),
  );
  yield* ask("fill", { ...request, transition });
  yield* ask("tally", { ...request, transition, cells });
  yield* ask("tally", { ...request, transition, cells: cells.map((row) => row.with(0, "half")) });
  return { kind: "defend", transition, weights };
}

function* playGame(ask: Ask, subjects, role: Player, isCareless: boolean) {
  let moves: GameMove[] = [];
  while (moves.length < MOST_TURNS) {
    const state: GameState = yield* ask("game", { role, moves });
    const { turn } = state;
    if (turn.kind === "over") {
      if (turn.mistake) yield* ask("apart", { pair: turn.mistake.apart });
      if (turn.winner === "attacker") yield* ask("apart", { pair: turn.pair });
      return;
    }
    const move = isCareless ? yield* carelessMove(ask, { role, moves }, state, subjects) : moveOf(turn.hint);
    moves = [...moves, move];
  }
}

const detailOfPair = (variant) => (variant === "strong" ? "pair" : "replies");

function* aboutComparison(ask: Ask, { holds, relation, subjects, tree, variant }) {
  const [left, right] = subjects;
  if (!holds) yield* ask("freer", {});
  if (holds) {
    for (const pair of relation?.slice(0, FEW) ?? [[left.name, right.name]])
      yield* ask(detailOfPair(variant), { pair });
  } else if (tree && left.isState && right.isState) {
    for (const { name } of subjects) yield* aboutFormula(ask, tree, { state: name });
  } else if (tree) {
    for (const { distribution } of subjects) yield* ask("why", { node: tree.root, distribution });
  }
  if (variant !== "strong") return;
  for (const role of ["attacker", "defender"] as const) {
    for (const isCareless of [false, true]) yield* playGame(ask, subjects, role, isCareless);
  }
}

/** F at one pair, and the transport problem behind the first entry of each table. */
function* unfold(ask: Ask, request: { pair: Pair; round?: number }) {
  const { tables } = yield* ask("hausdorff", request);
  for (const { left, right } of tables.slice(0, FEW)) {
    if (left.length === 0 || right.length === 0) continue;
    yield* ask("coupling", { ...request, transitions: [left[0].transition.id, right[0].transition.id] });
  }
}

function* aboutDistances(ask: Ask, { subjects, pairs }) {
  const { rows, columns, distances, focus } = yield* ask("board", {});
  const shown = rows.flatMap((row, i) =>
    columns.flatMap((column, j) => (distances[i][j] === null ? [] : [[row, column]])),
  );
  // On a large model, a sweep solves it again for every point.
  const isSmall = pairs <= 100;
  for (const pair of [...(focus ? [focus] : []), ...shown.slice(0, isSmall ? FEW : 0)]) {
    yield* unfold(ask, { pair });
    yield* unfold(ask, { pair, round: 1 });
  }
  if (subjects && !focus) yield* ask("coupling", {});
  const about = subjects ? {} : { pair: focus ?? shown[0] };
  const { transitions, constants } = yield* ask("probabilities", about);
  const [varied] = transitions;
  if (constants[0] && isSmall) yield* ask("sweep", { ...about, constant: constants[0].name });
  if (varied && isSmall)
    yield* ask("sweep", { ...about, from: varied.from, transition: varied.id, to: varied.to[0][0] });
}

function* detailsOf(ask: Ask, answer: Answer) {
  switch (answer.query) {
    case "bisim":
    case "sim":
      return yield* aboutComparison(ask, answer);
    case "bisimulation":
    case "simulation": {
      const failing = answer.holds ? [] : answer.failing;
      const sound = answer.relation.filter((pair) => !failing.some((other) => `${other}` === `${pair}`));
      for (const pair of failing.slice(0, FEW)) yield* ask("fault", { pair });
      for (const pair of sound.slice(0, FEW)) yield* ask(detailOfPair(answer.variant), { pair });
      if (!answer.holds) yield* ask("freer", {});
      return;
    }
    case "lift":
      if (answer.holds)
        yield* ask("split", { shares: answer.left.map(([state], at) => [state, `1/${at + 2}`]) });
      return;
    case "sat":
    case "characterise": {
      const { tree, at, states } = answer;
      if (tree && at && !at.isState) yield* ask("why", { node: tree.root, distribution: at.distribution });
      else if (tree && (at || states.length > 0))
        yield* aboutFormula(ask, tree, { state: at?.name ?? states[0] });
      return;
    }
    case "distance":
    case "distances":
      return yield* aboutDistances(ask, answer);
    case "statemetric":
      for (const { pair } of answer.holds ? answer.entries.slice(0, FEW) : [answer])
        yield* unfold(ask, { pair });
  }
}

function* aboutQuestion(call: Caller, question: number) {
  const { answer } = yield* call("answer", question);
  if (!answer) return;
  const { total } = yield* call("steps", question, 0, WINDOW);
  if (total > WINDOW) yield* call("steps", question, total - FEW, WINDOW);
  yield* detailsOf((kind, request) => call("detail", question, kind, request), answer);
  for (const cell of answer.cells?.keys() ?? []) yield* aboutQuestion(call, cellQuestion(question, cell));
}

function* aboutInput(call: Caller, { text, files = [], options = {} }: Input) {
  yield* call("catalogue");
  yield* call("attach", files, options);
  yield* call("split", text);
  const { usable, questions, names, parts } = yield* call("edit", text);
  for (const question of questions.keys()) yield* aboutQuestion(call, question);
  if (!usable) return;
  const around = names.states.slice(-1);
  for (const request of [
    {},
    { quotient: true },
    { around, limit: 2 },
    { around, reach: names.states.slice(0, 1), quotient: true, layers: 2 },
    { find: "!#1", classes: true, limit: FEW },
    { quotient: true, variant: "weak" },
    { inspect: around[0] ?? "", limit: FEW },
  ])
    yield* call("graph", request);
  if (files.length === 0 && !parts) yield* call("syntax");
  yield* call("spell", names.states.slice(0, FEW), "state");
  for (const format of ["plts", "aut", "tra", "drn", "dot"]) {
    for (const minimise of [false, true]) yield* call("write", { format, minimise });
  }
  yield* call("write", { format: "plts", minimise: true, variant: "weak" });
}

/** Every request is a valid one, so a call that throws ends the run. */
export function* everyCall(session: Calls, inputs: Input[] = INPUTS): Generator<CallRecord> {
  for (const input of inputs) {
    yield* aboutInput(function* (method, ...parameters) {
      let reply: unknown;
      try {
        reply = session[method](...parameters);
      } catch (cause) {
        throw new Error(`${input.name}: ${method} ${JSON.stringify(parameters)} failed: ${cause}`, { cause });
      }
      yield { input: input.name, method, parameters, reply };
      return reply;
    }, input);
  }
}
