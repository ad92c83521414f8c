import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { answersTo, modelAt, pbisim, scratch, seeded, tableAt, wordsOf } from "./product.ts";

const corpus = process.env.PBISIM_CORPUS;
const rowsOf = (name) => (corpus ? tableAt(join(corpus, name)) : []);
if (!corpus) console.warn("Skipping the corpus tests: PBISIM_CORPUS is not set.");

function shuffled(items, random) {
  for (let at = items.length - 1; at > 0; at--) {
    const other = random(at + 1);
    [items[at], items[other]] = [items[other], items[at]];
  }
  return items;
}

/** For each kind of file: where its body begins, how that falls into items, and where states stand in them. */
function layoutOf(name, text) {
  // A state stands first in a line, after the action, or after a fraction.
  if (name.endsWith(".aut")) return [/\n/, "\n", /(?<=^(des ?)?\(\s*|\/ ?\d+ +|^\(.*",\s*(?=[^"\n]*$))\d+/gm];
  if (name.endsWith(".drn")) return [/@model\n/, /\n(?=state)/, /(?<=^state )\d+|(?<=^\t\t)\d+/gm];
  if (name.endsWith(".lab")) return [/#END\n|"\n/, "\n", /^\d+(?=[: ])/gm];
  const isMdp = /^(mdp|\d+ \d+ \d+)\s*$/im.test(text.replace(/^#.*\n/, "").split("\n")[0]);
  const states = /^\d+ \S+:/m.test(text)
    ? /^\d+|(?<=:)\d+/gm
    : isMdp
      ? /^\d+|(?<=^\d+ \d+ )\d+/gm
      : /^\d+|(?<=^\d+ )\d+/gm;
  return [/^[^#\n].*\n/m, "\n", states];
}

/** The same model with other numbers for its states, and its lines in another order. */
function disguised(files, states) {
  const random = seeded(states);
  const numbers = shuffled([...Array(states).keys()], random);
  return files.map(({ name, content }) => {
    const text = String(content);
    const [headEnd, between, state] = layoutOf(name, text);
    const cut = text.match(headEnd);
    const renumbered = (part) => part.replace(state, (number) => numbers[number]);
    const head = text.slice(0, cut.index + cut[0].length);
    const body = shuffled(renumbered(text.slice(head.length)).split(between), random).join("\n");
    return { name, content: (name.endsWith(".aut") ? renumbered(head) : head) + body };
  });
}

describe.skipIf(!corpus)("the corpus", () => {
  test.each(["expected.tsv", "pairs.tsv", "weak.tsv", "programs.tsv"])("has rows in %s", (name) =>
    expect(rowsOf(name)).not.toEqual([]),
  );

  test.each([...rowsOf("expected.tsv"), ...rowsOf("weak.tsv")])(
    "$file $options has $classes classes, also in disguise",
    async (row) => {
      const options = {
        labels: row.options.match(/--labels (\S+)/)?.[1].split(","),
        ignoreActions: row.options.includes("--ignore-actions"),
        hide: row.options.match(/--hide (\S+)/)?.[1].split(","),
      };
      const variant = row.options.match(/^(weak|combined)/)?.[0] ?? "";
      const files = modelAt(join(corpus, row.file));
      for (const given of row.file.endsWith(".pexp")
        ? [files]
        : [files, disguised(files, Number(row.states))]) {
        const [{ classes }] = await answersTo(`? classes ${variant}`, { ...options, files: given });
        expect([classes.flat().length, classes.length]).toEqual([Number(row.states), Number(row.classes)]);
      }
    },
  );

  test.each(rowsOf("programs.tsv"))("$file $options has $states states and $classes classes", (row) => {
    const { report } = pbisim(["classes", row.file, ...wordsOf(row.options), "--json"], { cwd: corpus });
    expect([report.model.states, report.answers[0].classes.length]).toEqual([
      Number(row.states),
      Number(row.classes),
    ]);
  });

  test.each(rowsOf("pairs.tsv"))("$left and $right: $bisimilar, with a formula for a no", async (row) => {
    const { report, status } = pbisim(["bisim", row.left, row.right, "--json"], { cwd: corpus });
    const [{ holds, formula }] = report.answers;
    expect([String(holds), status]).toEqual([row.bisimilar, holds ? 0 : 1]);
    const files = [row.left, row.right].flatMap((file) => {
      const model = modelAt(join(corpus, file));
      return disguised(model, Number(String(model[0].content).match(/(\d+)\s*\)/)[1]));
    });
    const asked = holds ? "" : `? sat ${formula} at left.init\n? sat ${formula} at right.init`;
    const answers = await answersTo(`? bisim left.init right.init\n${asked}`, { files });
    expect(answers.map((answer) => answer.holds)).toEqual(holds ? [true] : [false, true, false]);
  });

  test.each([
    "mcrl2/monty_hall.aut",
    "prism/robot_combined.pexp",
    "storm/firewire-3.drn",
    "storm/leader4.tra",
  ])("%s, minimised into each format, reads back as a bisimilar model", async (file) => {
    const folder = scratch();
    for (const format of ["plts", "aut", "tra", "drn"]) {
      const written = join(folder, `out.${format}`);
      expect(pbisim(["minimise", join(corpus, file), "-o", written]).status).toBe(0);
      const files = [...modelAt(join(corpus, file)), ...modelAt(written)];
      expect(await answersTo("? bisim left.init right.init", { files })).toMatchObject([{ holds: true }]);
    }
  });
});
