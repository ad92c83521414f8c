/** Edits on the graph, in each spelling of a model. The core reads every text before and after. */
import { ChangeSet, Text } from "@codemirror/state";
import { expect, test } from "vitest";
import { changeMove, deleteMove, typedMove } from "../../web/components/graph-editing/move-changes.ts";
import { ParsedText, transitionsOf } from "../../web/components/graph-editing/parsed-text.ts";
import { deleteState, renameState } from "../../web/components/graph-editing/state-changes.ts";
import { sessionOn } from "../api/session.ts";

/** `change` is given the text as it is parsed, and the id of the first transition from `s`. */
function edited(text, change) {
  const session = sessionOn(text);
  const parsed = new ParsedText(Text.of(text.split("\n")), session.syntax(), (name) => name);
  const { id } = parsed.statements.flatMap(transitionsOf).find(({ from }) => from === "s");
  const after = ChangeSet.of(change(parsed, id), text.length).apply(parsed.text).toString();
  expect(session.edit(after).usable, after).toBe(true);
  session.close();
  return after;
}

/** Terms are written `weight state`, with commas between them. */
const retarget =
  (terms, action = undefined) =>
  (parsed, id) => {
    const old = typedMove(parsed, id);
    const move = {
      from: old.from,
      action: action ?? old.action,
      terms: terms
        .split(", ")
        .map((term) => ({ weight: term.replace(/ ?\S+$/, ""), state: term.split(" ").at(-1) })),
    };
    return changeMove(parsed, id, move, `-${move.action}->`);
  };
const without = (state) => (parsed) => deleteState(parsed, state);

const MATRIX = "matrix s, t, u = [\n  1/2 1/2 0 # from s\n  0   1   0\n  0   0   1]";

test.each([
  ["s -a-> {t: 1/2, u: 1/2}", retarget("1/3 t, 2/3 u"), "s -a-> {t: 1/3, u: 2/3}"],
  ["s -a-> {t ↦ 1/2, u ↦ 1/2}", retarget("1/2 t, 1/4 u, 1/4 s"), "s -a-> {t ↦ 1/2, u ↦ 1/4, s ↦ 1/4}"],
  ["s -a-> {t: 1/2, # one\n u: 1/2}\n", retarget("t"), "s -a-> {t: 1 # one\n}\nstate u\n"],
  ["s -a-> 1/2 t ⊕ 1/2 u", retarget("1/3 t, 2/3 u"), "s -a-> 1/3 t ⊕ 2/3 u"],
  ["s -a-> t\nhide a", retarget("s"), "s -a-> s\nstate t\nhide a"],
  ["t -c-> s\ns -a-> t\ns -b-> t\nhide a, b", retarget("s"), "t -c-> s\ns -a-> s\ns -b-> s\nhide a, b"],
  ["t -c-> s\ns -a-> t\ns -b-> t\nhide a, b", retarget("t", "d"), "t -c-> s\ns -d-> t\ns -b-> t\nhide a, b"],
  ["s -a-> t\ns -b-> t\ns -c-> t\nhide a, b", deleteMove, "s -c-> t\nhide a, b"],
  ["s -a-> t +_{1/3} u", retarget("1/3 t, 2/3 u", "b"), "s -b-> t +_{1/3} u"],
  ["s -a-> t +_{1/3} u", retarget("1/4 t, 3/4 u"), "s -a-> 1/4 t + 3/4 u"],
  [
    "const p = 1/3\ns -a-> (p + 0.1) t + (0.9 - p) u",
    retarget("(p + 0.1) s, (0.9 - p) u"),
    "const p = 1/3\ns -a-> (p + 0.1) s + (0.9 - p) u\nstate t\n",
  ],
  ["const p = 1/3\ns -a-> t", retarget("p + p t, p s"), "const p = 1/3\ns -a-> (p + p) t + p s"],
  [
    "dist D = 1/2 t + 1/2 u\ns -a-> D",
    retarget("1/2 D, 1/2 s"),
    "dist D = 1/2 t + 1/2 u\ns -a-> 1/2 D + 1/2 s",
  ],
  ["dist D = 1/2 t + 1/2 u\ns -a-> D\n", deleteMove, "dist D = 1/2 t + 1/2 u\nstate s, t, u\n"],
  ["dist D = 1/2 t + 1/2 u\ns -a-> D\n", without("t"), "dist D = 1/2 t + 1/2 u\nstate s, u\n"],
  [
    "dist D = {t: 1/2, u: 1/2}\ns -a-> D\nt ~ u",
    (parsed) => renameState(parsed, "t", "v", ["D"]),
    "dist D = {v: 1/2, u: 1/2}\ns -a-> D\nv ~ u",
  ],
  ["t -b-> s; s -a-> t; t -c-> t", deleteMove, "t -b-> s; t -c-> t"],
  ["t -b-> s, s -a-> t, t -c-> t.", deleteMove, "t -b-> s, t -c-> t."],
  ["t -b-> s, and s -a-> t.\nt -c-> t", deleteMove, "t -b-> s, and \nt -c-> t"],
  ["t -b-> s; s -a-> t", deleteMove, "t -b-> s; "],
  [MATRIX, retarget("1/4 s, 1 - 1/4 u"), MATRIX.replace("1/2 1/2 0", "1/4 0 (1 - 1/4)")],
  [MATRIX, retarget("1/2 s, 1/2 t", "a"), "s -a-> 1/2 s + 1/2 t\nt --> 1 t\nu --> 1 u # from s"],
  [`${MATRIX}\n`, deleteMove, "t --> 1 t\nu --> 1 u # from s\nstate s\n"],
  [`${MATRIX}\nlabel goal = t | u\n`, without("t"), "u --> 1 u # from s\nstate s\nlabel goal = u\n"],
  [MATRIX, (parsed) => renameState(parsed, "t", "v", []), MATRIX.replace("t, u", "v, u")],
])("an edit of %j keeps its spelling and its comments (case %#)", (text, change, expected) =>
  expect(edited(text, change)).toBe(expected),
);

test("a state cannot be given the name of a distribution, which would then stand in its place", () => {
  expect(() => edited("dist D = s\ns -a-> t", (parsed) => renameState(parsed, "t", "D", ["D"]))).toThrow(
    "a distribution `D`",
  );
});
