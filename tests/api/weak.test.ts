import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { cellQuestion } from "../../wasm/protocol/compare.ts";
import { answersTo, cases, filesOf, pbisim, run, scratch } from "./product.ts";
import { sessionOn } from "./session.ts";

const modelOf = (name) => readFileSync(join(cases, "weak", `${name}.plts`), "utf8").replace(/^\?.*\n?/gm, "");
const [MIXTURE, CHANNEL, TOSSES] = ["mixture", "lossy-channel", "two-tosses"].map(modelOf);
const answerTo = async (model, question) => (await answersTo(`${model}\n${question}`))[0];
const lines = (count, line) => Array.from({ length: count }, (_, at) => line(at)).join("\n");

const RETRY = 'des (0,4,4)\n(0,"in",1)\n(1,"send(1)",2 9/10 3)\n(3,"lost",1)\n(2,"out",0)\n';
const BUFFER = 'des (0,2,2)\n(0,"in",1)\n(1,"out",0)\n';

describe("asking", () => {
  test.each([
    ["Protocol ≈ Buffer", "weak", true],
    ["? Protocol ≈ Buffer", "weak", true],
    ["Show that Protocol ≈ Buffer.", "weak", true],
    ["Protocol ~ Buffer weak", "weak", true],
    ["? bisim(Protocol, Buffer) weak", "weak", true],
    ["? bisim Protocol Buffer combined", "combined", false],
    ["? bisim Protocol Buffer strong", "strong", false],
    ["Protocol ~ Buffer", "strong", false],
  ])("%s asks for the %s variant", async (question, variant, holds) => {
    expect(await answerTo(CHANNEL, question)).toMatchObject({ query: "bisim", variant, holds });
  });

  test.each([
    ["? approximants weak", "always strong"],
    ["? distance s t weak", /always strong|discount/],
    ["? bisim s t weak combined", "one of `strong`"],
    ["s ≈ t strong", "one of `strong`"],
    ["? bisim s t branching", "branching"],
    ["s ≈_b t", "branching"],
    ["? sat [mix a]true", "needs no `mix`"],
    ["? sat [[a]]{1/2 true + 1/2 true}", "no sum"],
    ["? sat <<a>true", "`>>`"],
    ["? sat <<a, b>>true", "one action"],
  ])("%s is an error at its line", async (question, message) => {
    const { errors, answers } = await run(`s -a-> t\n${question}`);
    expect(errors).toMatchObject([{ line: 2, message: expect.stringMatching(message) }]);
    expect(answers).toEqual([]);
  });

  test("states and actions may still be called weak, combined and mix", async () => {
    const answers = await answersTo(
      "weak -mix-> combined\n? bisim weak combined\n? sim combined weak weak\n? sat <mix><mix mix>true | <mix>true",
    );
    expect(answers).toMatchObject([
      { variant: "strong", holds: false },
      { variant: "weak", holds: true },
      { states: ["weak"] },
    ]);
  });

  test("tau, τ and the unnamed action are one silent action, but not to a mixture", async () => {
    const model = "p -tau-> x\nq -τ-> x\nr --> x\nx -a-> x";
    expect((await answerTo(model, "? classes weak")).classes).toHaveLength(1);
    expect((await answerTo(model, "? classes combined")).classes).toHaveLength(4);
    const { answers, notices } = await run("s -a-> t\n? sat ⟪⟫⟨⟨τ⟩⟩<<tau>>[[]]<<a>>true");
    expect([answers[0].states, notices]).toEqual([["s"], []]);
  });

  test("a formula about the unnamed action of a mixture reads back", async () => {
    const model = "s --> x\ns --> y\nt --> x\nx -a-> x\nstate y";
    const { formula } = await answerTo(model, "? bisim s t combined");
    expect((await answerTo(model, `? sat ${formula}`)).states).toEqual(["s"]);
  });
});

describe("evidence", () => {
  test("a mixture has its weights, and an unmatched move lies outside the hull", async () => {
    const session = sessionOn(`${MIXTURE}? bisim t s combined`);
    const { moves } = session.detail(0, "replies", { pair: ["t", "s"] });
    const mixed = moves.find(({ transition }) => transition.to.length === 2);
    expect(mixed.reply.scheduler.steps.map(({ transition, flow }) => [transition.to[0][0], flow])).toEqual([
      ["x", "1/3"],
      ["y", "2/3"],
    ]);
    const { reply } = (await answerTo(MIXTURE, "? bisim s u combined")).mismatch;
    expect(reply.hull).toMatchObject({
      corners: [
        ["0", "1"],
        ["2/3", "1/3"],
      ],
      needed: ["1", "0"],
    });
    expect(reply.refutation).toMatchObject({ needed: "1", best: "2/3" });
  });

  test("a scheduler that tries again sends 10/9 times on average", () => {
    const session = sessionOn("s -a-> x\nt -tau-> 1/10 t + 9/10 u\nu -a-> x\ns ≈ t");
    const [{ reply }] = session.detail(0, "replies", { pair: ["s", "t"] }).moves;
    expect(reply.scheduler).toMatchObject({
      steps: [{ flow: "10/9", chance: "1" }, { flow: "1" }],
      result: [["x", "1"]],
    });
  });

  test("where no single probability refutes a move, the dual's prices do", async () => {
    const model =
      "t -a-> 1/2 x + 1/2 y\nt -a-> z\ns -a-> 1/2 x + 1/4 y + 1/4 z\nx -b-> x\ny -c-> y\nz -d-> z";
    const { refutation, hull } = (await answerTo(model, "? sim s t combined")).mismatch.reply;
    expect(new Set(refutation.prices).size).toBeGreaterThan(1);
    expect(refutation.prices.filter((price) => price !== "0").length).toBeGreaterThan(1);
    expect(hull.corners).toEqual([
      ["0", "0", "1"],
      ["1/2", "1/2", "0"],
    ]);
  });

  test("the two tosses are told apart by thresholds alone", async () => {
    const { formula } = await answerTo(TOSSES, "two ≈ one");
    expect(formula).not.toContain("&");
    expect((await answerTo(TOSSES, `? sat ${formula}`)).states).toSatisfy(
      (states) => states.includes("two") && !states.includes("one"),
    );
  });

  test("the steps of a comparison leave out the states that neither subject reaches", async () => {
    const [{ steps }] = await answersTo(`${CHANNEL}Protocol ≈ Buffer`, { steps: true });
    expect(steps.map(({ kind }) => kind)).toEqual(["blocks", "separate", "settled"]);
    expect(steps[0].blocks.flat()).not.toContain("Careless");
  });

  test.each([
    [MIXTURE, "bisim s t", "combined"],
    [CHANNEL, "bisim Protocol Buffer", "weak"],
    [CHANNEL, "sim Buffer Protocol combined", "weak"],
    [CHANNEL, "bisim Careless Buffer", null],
    [`${MIXTURE}rel R = (s, t), (x, x), (y, y)\n`, "bisimulation R", "combined"],
  ])("%#: the first freer variant in which a no is a yes", (model, question, variant) => {
    expect(sessionOn(`${model}? ${question}`).detail(0, "freer", {})).toEqual({ variant });
  });

  test.each(["bisim", "sim"])(
    "a weak %s of more than 200 states has its formula, or its classes",
    async (query) => {
      const chain = (name, last) =>
        `${lines(120, (at) => `${name}${at} -tau-> 1/2 ${name}${at} + 1/2 ${name}${at + 1}`)}\n${name}120 -a-> ${last}`;
      const model = `${chain("s", "1/2 x + 1/2 y")}\n${chain("t", "1/3 x + 2/3 y")}\nu -a-> 1/2 x + 1/2 y\nx -b-> x\nall -a-> x\nall -a-> y`;
      const [no, yes, mixed] = await answersTo(
        `${model}\n? ${query} s0 t0 weak\n? ${query} s0 u weak\n? ${query} t0 all weak`,
      );
      const { states } = await answerTo(model, `? sat ${no.formula}`);
      expect([states.includes("s0"), states.includes("t0")]).toEqual([true, false]);
      expect(yes.classes.find((members) => members.includes("u"))).toHaveLength(122);
      expect(mixed.holds).toBe(query === "sim");
    },
  );

  test("two wide distributions are told apart by a single threshold", async () => {
    const uniform = (name) => lines(300, (at) => `1/300 ${name}${at}`).replaceAll("\n", " + ");
    const loops = lines(300, (at) => `x${at} -a${at}-> x${at}\ny${at} -b${at}-> y${at}`);
    const { formula } = await answerTo(
      `${loops}\ndist D = ${uniform("x")}\ndist E = ${uniform("y")}`,
      "D ≈ E",
    );
    expect(formula).toBe("{1/300 <<a0>>true + 299/300 true}");
  });

  test("a weak modality on a model too large for memory is refused with its size", async () => {
    const files = filesOf({ "wide.aut": 'des (0,1,3500000)\n(0,"a",1)\n' });
    const { errors } = await run("? sat <<a>>true at 0", { files });
    expect(errors[0].message).toMatch(/3,500,000 states .* about 1,335 MB, .* `minimise` the model first/);
  });

  test("a weak no that rests on the last digits of a rounded file says so", async () => {
    const tra =
      "5 7\n0 2 0.3183098861837907\n0 3 0.6816901138162093\n1 4 1\n2 2 1\n3 3 1\n4 2 0.3183098861837011\n4 3 0.6816901138162989\n";
    const files = filesOf({ "m.tra": tra, "m.lab": '0="init" 1="goal"\n0: 0\n2: 1\n' });
    const answers = await answersTo("0 ≈ 1\n? classes weak\n0 ≈ 3", { files, labels: ["goal"] });
    expect(answers.map(({ caveats = [] }) => caveats.some((text) => text.includes("noise")))).toEqual([
      true,
      true,
      false,
    ]);
  });

  test("a weak similarity with too many pairs is refused with its size", async () => {
    const { errors } = await run(`${lines(4600, (at) => `${at} -a-> ${at + 1}`)}\n? sim 0 1 weak`);
    expect(errors[0].message).toMatch(/4,601 .* 4,600, and the limit is 20,000,000 pairs; ask `bisim`/);
  });
});

describe("compare", () => {
  test("each cell is the answer to its own question", async () => {
    const { cells } = await answerTo(TOSSES, "? compare one two discount 1/2");
    const apart = await answersTo(TOSSES + cells.map(({ question }) => `? ${question}`).join("\n"));
    expect(cells.map(({ answer }) => ({ ...answer, line: 0 }))).toEqual(
      apart.map((answer) => ({ ...answer, line: 0 })),
    );
    expect(cells.filter(({ answer }) => answer.holds).map(({ question }) => question)).toEqual([
      "sim one two weak",
    ]);
  });

  test("a cell has steps and details of its own", () => {
    const session = sessionOn(`${MIXTURE}? compare s t\n? bisim s t combined`);
    expect(session.steps(cellQuestion(0, 3), 0, 99)).toEqual(session.steps(1, 0, 99));
    const request = { pair: ["s", "t"] };
    expect(session.detail(cellQuestion(0, 3), "replies", request)).toEqual(
      session.detail(1, "replies", request),
    );
    expect(() => session.steps(cellQuestion(1, 0), 0, 1)).toThrow("no answer");
  });
});

describe("on the command line", () => {
  test("two files are compared weakly, and the exit status is the verdict", () => {
    const cwd = scratch({ "retry.aut": RETRY, "buffer.aut": BUFFER });
    const status = (...words) => pbisim(["bisim", "retry.aut", "buffer.aut", ...words], { cwd }).status;
    expect([status("weak", "--hide", "send,lost"), status("--hide", "send,lost"), status("weak")]).toEqual([
      0, 1, 1,
    ]);
    const { report } = pbisim(["compare", "retry.aut", "buffer.aut", "--hide", "send,lost", "--json"], {
      cwd,
    });
    expect(report.answers[0].cells.filter(({ answer }) => answer.holds)).toHaveLength(3);
  });

  test("the weak quotient of a protocol is its buffer", async () => {
    const cwd = scratch({ "retry.aut": RETRY });
    const { stdout } = pbisim(
      ["minimise", "retry.aut", "weak", "--hide", "send,lost", "-o", "-", "--format", "aut"],
      { cwd },
    );
    const files = filesOf({ "quotient.aut": stdout, "buffer.aut": BUFFER });
    expect(await answersTo("? bisim left.init right.init", { files })).toMatchObject([{ holds: true }]);
  });

  test("the weak quotient of a Markov chain is a Markov chain", () => {
    const chain =
      "init s\ns --> 1/2 s + 1/4 t + 1/4 won\nt --> 1/3 s + 2/3 u\nu --> 1/2 won + 1/2 lost\nwon --> won\nlost --> lost\nlabel won: w";
    const cwd = scratch({ "chain.plts": `${chain}\nv --> 1/3 v + 2/3 u\ninit2 --> v` });
    const { stdout } = pbisim(["minimise", "chain.plts", "weak", "-o", "-"], { cwd });
    expect(stdout.match(/^\w+(?= -->)/gm).toSorted()).toEqual(["lost", "s", "t", "u", "won"]);
    expect(stdout).toContain("s --> 1/2 t + 1/2 won");
  });
});
