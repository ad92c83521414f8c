/** The page writes names into the text as the core spells them, so each spelling must read back as its name. */
import { expect, test } from "vitest";
import { notation, spelled } from "../../wasm/narration/notation.ts";
import { seeded } from "./product.ts";
import { answersForPage, sessionOn } from "./session.ts";

const PIECES = [..."aZ_7éλ中Ⅳ½①²'’\"“\\ .#-→\t\n\u00A0\u200B𝔸🙂", "left.", "right.", "//"];

function randomNames(seed) {
  const random = seeded(seed);
  const name = () => Array.from({ length: 1 + random(3) }, () => PIECES[random(PIECES.length)]).join("");
  return [...new Set(Array.from({ length: 12 }, name))];
}

test("a name is quoted only if it has to be", () => {
  const names = ["s", "λ1'", "left.0", "Ⅳ", "½", "a b", "left.a b", 'say "x"'];
  const quoted = ['"Ⅳ"', '"½"', '"a b"', '"left.a b"', '"say \\"x\\""'];
  expect(sessionOn("").spell(names, "state")).toEqual(["s", "λ1'", "left.0", ...quoted]);
  expect(sessionOn("").spell(names, "action")).toEqual(["s", "λ1'", '"left.0"', ...quoted]);
});

test("every spelling reads back as its name, and outlines and graphs give the same spellings", () => {
  const session = sessionOn("");
  for (let seed = 0; seed < 200; seed++) {
    const names = randomNames(seed);
    const [states, actions] = [session.spell(names, "state"), session.spell(names, "action")];
    const lines = states.map((state, at) => `${state} -${actions[at]}-> ${state}\nplace ${state} (${at}, 0)`);
    const outline = session.edit(lines.join("\n"));
    expect(outline, `seed ${seed}`).toMatchObject({
      errors: [],
      names: { states: names, actions: names },
      places: names.map((state) => ({ state })),
    });
    const listed = new Map(outline.spellings);
    expect(names.map((name) => listed.get(name) ?? name)).toEqual(actions);
    expect(session.graph({}).states.map(({ name, spelling = name }) => spelling)).toEqual(states);
  }
});

test("a formula in the paper's notation reads back, whatever its actions and labels are called", () => {
  for (let seed = 0; seed < 40; seed++) {
    const names = sessionOn("").spell(randomNames(seed), "action");
    const model = `state t\n${names.map((name) => `s -${name}-> t\nlabel s: ${name}`).join("\n")}`;
    const [{ tree }] = answersForPage(`${model}\n? characterise s`);
    const [again] = answersForPage(`${model}\n? sat ${spelled(notation(tree))}`);
    expect(again.states, `seed ${seed}`).toEqual(["s"]);
  }
});
