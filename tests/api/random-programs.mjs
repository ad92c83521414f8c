/**
 * Seeded PRISM programs, each with the model that the language's definition gives it. That model is worked out here
 * by brute force, from the program's parts and not from its text.
 */
import { fraction, plus, state, times, transition } from "./program-models.mjs";

const negated = ([a, b]) => [-a, b];
const order = (x, y) => Number(plus(x, negated(y))[0]);
const floor = ([a, b]) => fraction((a - (((a % b) + b) % b)) / b);

/** An expression has its text, how strongly that binds, and its value in a state. Only needed brackets are written. */
const ATOM = 12;
const within = (part, level) => (part.level < level ? `(${part.text})` : part.text);
const atom = (text, at) => ({ text, level: ATOM, at });
const whole = (value) => ({ ...atom(String(value), () => fraction(value)), level: value < 0 ? 11 : ATOM });
const call = (name, parts, combine) =>
  atom(`${name}(${parts.map(({ text }) => text).join(", ")})`, (s) =>
    combine(...parts.map(({ at }) => at(s))),
  );

const INFIX = {
  "=>": [1, (x, y) => !x || y],
  "<=>": [2, (x, y) => x === y],
  "|": [3, (x, y) => x || y],
  "&": [4, (x, y) => x && y],
  "=": [6, (x, y) => order(x, y) === 0],
  "!=": [6, (x, y) => order(x, y) !== 0],
  "<": [7, (x, y) => order(x, y) < 0],
  "<=": [7, (x, y) => order(x, y) <= 0],
  ">": [7, (x, y) => order(x, y) > 0],
  ">=": [7, (x, y) => order(x, y) >= 0],
  "+": [8, plus],
  "-": [8, (x, y) => plus(x, negated(y))],
  "*": [9, times],
  "/": [9, (x, [a, b]) => times(x, fraction(b, a))],
  "^": [10, ([a, b], [n]) => fraction(a ** n, b ** n)],
};

function infix(left, sign, right) {
  const [level, combine] = INFIX[sign];
  const toRight = Number(sign === "=>" || sign === "^");
  const text = `${within(left, level + toRight)} ${sign} ${within(right, level + 1 - toRight)}`;
  return { text, level, at: (s) => combine(left.at(s), right.at(s)) };
}

function expressions(random, variables) {
  const pick = (list) => list[random(list.length)];
  const variable = (isBool) => {
    const name = pick(variables.filter((each) => each.isBool === isBool))?.name;
    return name && atom(name, (s) => (isBool ? s[name] : fraction(s[name])));
  };
  const cases = (depth, value) => {
    const [condition, yes, no] = [bool(depth), value(depth), value(depth)];
    const text = `${within(condition, 1)} ? ${within(yes, 1)} : ${no.text}`;
    return { text, level: 0, at: (s) => (condition.at(s) ? yes : no).at(s) };
  };
  const mod = (value, size) => call("mod", [value, whole(size)], ([a], [b]) => fraction(((a % b) + b) % b));
  function int(depth) {
    if (depth === 0) return (random(3) > 0 && variable(false)) || whole(random(6) - 2);
    const inner = () => int(depth - 1);
    return pick([
      inner,
      () => infix(inner(), pick(["+", "-", "-", "*"]), inner()),
      () => infix(int(0), "^", whole(random(3))),
      () =>
        ((part) => ({ text: `-${within(part, ATOM)}`, level: 11, at: (s) => negated(part.at(s)) }))(inner()),
      () => call("min", [inner(), inner(), inner()], (...all) => all.toSorted(order)[0]),
      () => call("max", [inner(), inner()], (...all) => all.toSorted(order).at(-1)),
      () => call("floor", [real(depth - 1)], floor),
      () => call("ceil", [real(depth - 1)], (x) => negated(floor(negated(x)))),
      () => call("round", [real(depth - 1)], (x) => floor(plus(x, fraction(1, 2)))),
      () => mod(inner(), 2 + random(2)),
      () => cases(depth - 1, int),
    ])();
  }
  // Doubles hold halves and quarters exactly, so PRISM's symbolic engine agrees on them too.
  const real = (depth) =>
    random(2)
      ? infix(int(depth), "/", whole(pick([2, 4, -2])))
      : infix(
          atom("0.25", () => fraction(1, 4)),
          pick(["+", "*"]),
          int(depth),
        );
  function bool(depth) {
    const compared = () =>
      infix((random(4) ? int : real)(depth), pick(["=", "!=", "<", "<=", ">", ">="]), int(0));
    if (depth === 0) return (random(4) === 0 && variable(true)) || compared();
    const inner = () => bool(depth - 1);
    return pick([
      compared,
      () => infix(inner(), pick(["&", "&", "|", "|", "=>", "<=>"]), inner()),
      () => infix(inner(), pick(["&", "|", "=>"]), inner()),
      () => ((part) => ({ text: `!${within(part, 5)}`, level: 5, at: (s) => !part.at(s) }))(inner()),
      () => cases(depth - 1, bool),
    ])();
  }
  const valueFor = ({ isBool, low, high }) =>
    isBool ? bool(1) : infix(whole(low), "+", mod(int(2), high - low + 1));
  /** They sum to 1, and some may be 0. */
  function probabilities(count) {
    const parts = Array.from({ length: count - 1 }, () =>
      infix(random(2) ? mod(int(1), 3) : whole(1), "/", whole(4)),
    );
    return [...parts, parts.reduce((rest, part) => infix(rest, "-", part), whole(1))];
  }
  return { pick, bool, valueFor, probabilities };
}

const ACTIONS = ["a", "b", "c"];

/** A part of a system has its text, its alphabet, and for a state its choices, each as an action and its commands. */
const moduleAsPart = ({ name, commands }) => ({
  text: name,
  alphabet: new Set(commands.map(({ action }) => action)),
  choices: (s) => commands.filter(({ guard }) => guard.at(s)).map((command) => [command.action, [command]]),
});

function composed(left, right, sign, listed = []) {
  const isShared = (action) =>
    sign === "||"
      ? action && left.alphabet.has(action) && right.alphabet.has(action)
      : listed.includes(action);
  return {
    text: `(${left.text} ${sign} ${right.text})`,
    alphabet: left.alphabet.union(right.alphabet),
    choices(s) {
      const [own, others] = [left.choices(s), right.choices(s)];
      const joint = own.flatMap(([action, commands]) =>
        others
          .filter(([other]) => other === action && isShared(action))
          .map(([, more]) => [action, [...commands, ...more]]),
      );
      return [...joint, ...[...own, ...others].filter(([action]) => !isShared(action))];
    },
  };
}

function hidden(part, action) {
  const seen = (own) => (own === action ? "" : own);
  return {
    text: `${part.text} / {${action}}`,
    alphabet: new Set([...part.alphabet].map(seen)),
    choices: (s) => part.choices(s).map(([own, commands]) => [seen(own), commands]),
  };
}

function modelOf({ variables, system, isChain, isInitial, goal }) {
  // In the order of their values.
  const all = variables.reduce(
    (states, { name, isBool, low, high }) =>
      states.flatMap((s) =>
        (isBool ? [false, true] : Array.from({ length: high - low + 1 }, (_, at) => low + at)).map(
          (value) => ({ ...s, [name]: value }),
        ),
      ),
    [{}],
  );
  const textOf = (s) => variables.map(({ name }) => `${name}=${s[name]}`).join(", ");
  const branchesOf = (s, commands) =>
    commands
      .reduce(
        (branches, { updates }) =>
          branches.flatMap(([target, p]) =>
            updates.map(({ probability, assignments }) => {
              const values = assignments.map(([{ name, isBool }, value]) => [
                name,
                isBool ? value.at(s) : Number(value.at(s)[0]),
              ]);
              return [{ ...target, ...Object.fromEntries(values) }, times(p, probability.at(s))];
            }),
          ),
        [[s, fraction(1)]],
      )
      .filter(([, [top]]) => top !== 0n);
  const movesOf = (s) => system.choices(s).map(([action, commands]) => [action, branchesOf(s, commands)]);
  const reached = new Map(all.filter(isInitial).map((s) => [textOf(s), s]));
  for (const s of reached.values()) {
    for (const [target] of movesOf(s).flatMap(([, branches]) => branches))
      reached.set(textOf(target), target);
  }
  const states = all.filter((s) => reached.has(textOf(s)));
  const numbers = new Map(states.map((s, at) => [textOf(s), at]));
  return states.map((s) => {
    let moves = movesOf(s);
    const labels = [isInitial(s) && "init", moves.length === 0 && "deadlock", goal.at(s) && "goal"].filter(
      Boolean,
    );
    if (moves.length === 0) moves = [["", [[s, fraction(1)]]]];
    const share = fraction(1, moves.length);
    if (isChain)
      moves = [["", moves.flatMap(([, branches]) => branches.map(([t, p]) => [t, times(p, share)]))]];
    const numbered = (branches) => branches.map(([target, p]) => [numbers.get(textOf(target)), p]);
    return state(
      textOf(s),
      labels,
      moves.map(([action, branches]) => transition(action, numbered(branches))),
    );
  });
}

export function randomProgram(random, { hasSystem = false } = {}) {
  const some = (least, most, make) =>
    Array.from({ length: least + random(most - least + 1) }, (_, at) => make(at));
  const variable = (name) => {
    const low = random(3) - 1;
    return { name, isBool: random(4) === 0, low, high: low + 1 + random(3) };
  };
  const globals = some(0, 1, () => variable("g"));
  const modules = some(hasSystem ? 2 : 1, 3, (at) => ({
    name: `m${at}`,
    locals: some(1, at === 0 ? 2 : 1, (own) => variable(`${"xyz"[at]}${own}`)),
  }));
  const variables = [...globals, ...modules.flatMap(({ locals }) => locals)];
  const { pick, bool, valueFor, probabilities } = expressions(random, variables);
  for (const module of modules) {
    module.commands = some(1, 5, () => {
      const action = pick(["", ...ACTIONS]);
      const writable = action ? module.locals : [...globals, ...module.locals];
      const assignments = () => writable.filter(() => random(4) > 0).map((each) => [each, valueFor(each)]);
      const updates = probabilities(1 + random(3)).map((probability) => ({
        probability,
        assignments: assignments(),
      }));
      return { action, guard: bool(random(3)), updates };
    });
  }
  const used = ACTIONS.filter((action) =>
    modules.some(({ commands }) => commands.some((each) => each.action === action)),
  );
  const system = modules.map(moduleAsPart).reduce((left, right) => {
    if (!hasSystem || used.length === 0) return composed(left, right, "||");
    const listed = pick(used);
    const both = random(3)
      ? composed(left, right, pick(["||", "|||"]))
      : composed(left, right, `|[${listed}]|`, [listed]);
    return random(3) ? both : hidden(both, pick(used));
  });

  const isLeast = (s) => variables.every(({ name, isBool, low }) => s[name] === (isBool ? false : low));
  const least = variables
    .map(({ name, isBool, low }) => (isBool ? `!${name}` : `${name}=${low}`))
    .join(" & ");
  const initial = random(2) ? bool(2) : undefined;
  const [isChain, goal] = [random(2) === 0, bool(2)];
  const declared = ({ name, isBool, low, high }) => `${name} : ${isBool ? "bool" : `[${low}..${high}]`};`;
  const updateText = ({ probability, assignments }) =>
    `${probability.text} : ${assignments.map(([{ name }, value]) => `(${name}'=${value.text})`).join(" & ") || "true"}`;
  const text = [
    isChain ? "dtmc" : "mdp",
    ...globals.map((each) => `global ${declared(each)}`),
    ...modules.flatMap(({ name, locals, commands }) => [
      `module ${name}`,
      ...locals.map(declared),
      ...commands.map(
        ({ action, guard, updates }) =>
          `[${action}] ${guard.text} -> ${updates.map(updateText).join(" + ")};`,
      ),
      "endmodule",
    ]),
    initial ? `init ${least} | ${within(initial, 4)} endinit` : "",
    hasSystem ? `system ${system.text} endsystem` : "",
    `label "goal" = ${goal.text};`,
  ].join("\n");
  const isInitial = (s) => isLeast(s) || initial?.at(s);
  return { text, model: modelOf({ variables, system, isChain, isInitial, goal }) };
}
