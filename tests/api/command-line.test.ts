import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { lstatSync, mkdirSync, readdirSync, readFileSync, symlinkSync, truncateSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { command, pbisim, root, run, scratch } from "./product.ts";

const COINS =
  "s -a-> 1/2 s + 1/2 x\nt -a-> 1/2 s + 1/2 x\ninit s\ndist D = 1/2 s + 1/2 t\n? bisim s t\n? bisim s x\n";

test.each([
  ["run m.plts", 0, /Line 5: s and t are bisimilar\..*Line 6: s and x are not bisimilar/s],
  ["bisim m.plts s t", 0, /^s and t are bisimilar/],
  ["bisim m.plts s x", 1, "True of s and false of x: <a>true"],
  ["bisim m.plts s t --steps", 0, /^ +1 +Are s and t bisimilar\?/],
  ["lift m.plts D bisimilar s", 0, "w(t, s) = 1/2"],
  ["bisim m.plts m.aut", 0, "left.s and right.0 are bisimilar"],
  ["sim m.plts m.aut left.s right.1", 1, "right.1 does not simulate left.s"],
  ["run m.aut", 0, "2 states and 1 transition"],
  ["minimise m.plts -o -", 0, /^s -a-> 1\/2 s \+ 1\/2 x\nstate x\ninit s\n$/],
  ["--help", 0, "pbisim minimise FILE -o OUT"],
  ["--version", 0, JSON.parse(readFileSync(join(root, "package.json"))).version],
])("pbisim %s exits with %i", (words, status, output) => {
  const cwd = scratch({ "m.plts": COINS, "m.aut": 'des (0,1,2)\n(0,"a",0 1/2 1)\n' });
  const result = pbisim(words.split(" "), { cwd });
  expect(result.stdout).toMatch(output);
  expect([result.status, result.stderr]).toEqual([status, ""]);
});

test.each([
  ["run missing.plts", "cannot read missing.plts: there is no such file"],
  ["run .", "it is a folder"],
  ["run bad.plts", "the weights sum to `1/2`"],
  ["run", "a file is missing"],
  ["bisim m.plts s nobody", "no state `nobody`"],
  ["bisim m.plts plain.plts", "give that model a line such as `init s`"],
  ["bisim m.plts missing.aut", "cannot read missing.aut"],
  ["clases m.plts", "did you mean `classes`?"],
  ["classes m.plts --jsno", "--jsno"],
  ["classes m.plts --format xml", "`xml` is no format"],
  ["convert m.plts", "`-o OUT`"],
  ["convert m.plts -o out.xml", "which format"],
  ["convert m.plts -o nowhere/out.aut", "cannot write nowhere/out.aut"],
  ["serve --port x", "a port is a number"],
])("pbisim %s is an error, in words and in JSON", (words, message) => {
  const cwd = scratch({ "m.plts": COINS, "bad.plts": "s -a-> 1/2 s", "plain.plts": "state s" });
  const spoken = pbisim(words.split(" "), { cwd });
  expect([spoken.status, spoken.stdout]).toEqual([2, ""]);
  expect(spoken.stderr).toContain(message);
  const { report, status, stderr } = pbisim([...words.split(" "), "--json"], { cwd });
  expect([status, stderr]).toEqual([2, ""]);
  expect(report).toMatchObject({
    version: 1,
    answers: [],
    errors: [{ line: 1, message: expect.stringContaining(message) }],
  });
});

test("--json prints the object that run() resolves to, and - is standard input", async () => {
  expect(pbisim(["run", "-", "--json", "--steps"], { input: COINS }).report).toEqual(
    await run(COINS, { steps: true }),
  );
});

test("a slow reader gets all of a long output", () => {
  const cwd = scratch({ "m.aut": "des (0,0,100000)" });
  const line = '"$0" "$1" classes m.aut --json | (sleep 1; cat)';
  const { stdout } = spawnSync("sh", ["-c", line, process.execPath, command], { cwd, maxBuffer: 2 ** 30 });
  expect(JSON.parse(stdout).answers[0].classes[0]).toHaveLength(100_000);
});

test("a name cannot send the terminal a command", () => {
  expect(pbisim(["classes", "-"], { input: 'state "\x1b[2J"' }).stdout).toContain("{ [2J}");
});

test("a write that fails leaves the files that were there", () => {
  const cwd = scratch({
    "m.plts": `${COINS}s -${"b".repeat(5000)}-> t`,
    "out.tra": "precious",
    "out.aut": "precious",
  });
  mkdirSync(join(cwd, "out.lab"));
  expect(pbisim(["convert", "m.plts", "-o", "out.tra"], { cwd })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("cannot write out.lab"),
  });
  const capped = spawnSync(
    "sh",
    ["-c", `trap '' XFSZ; ulimit -f 1; exec "$0" "$1" convert m.plts -o out.aut`, process.execPath, command],
    { cwd },
  );
  expect([capped.status, String(capped.stderr)]).toEqual([
    2,
    expect.stringContaining("cannot write out.aut"),
  ]);
  expect(["out.tra", "out.aut"].map((name) => readFileSync(join(cwd, name), "utf8"))).toEqual([
    "precious",
    "precious",
  ]);
  expect(readdirSync(cwd).sort()).toEqual(["m.plts", "out.aut", "out.lab", "out.tra"]);
});

test.each(["/dev/stdout", "/dev/fd/1", "link.plts", "/dev/fd/3 3>&1"])(
  "`-o %s >> log` adds to the log",
  (output) => {
    const cwd = scratch({ "m.plts": "s -a-> s", log: "precious\n" });
    symlinkSync("/dev/stdout", join(cwd, "link.plts"));
    const line = `{ "$0" "$1" convert m.plts -o ${output}; echo after; } >> log`;
    expect(spawnSync("sh", ["-c", line, process.execPath, command], { cwd }).status).toBe(0);
    expect(readFileSync(join(cwd, "log"), "utf8")).toBe("precious\ns -a-> s\nafter\n");
  },
);

test("a `.tra` on `/dev/stdout` has its labels with it", () => {
  const input = "s -a-> 1/2 s + 1/2 t\nt -a-> s\nlabel s, t: p";
  const { stdout } = pbisim(["minimise", "-", "-o", "/dev/stdout", "--format", "tra"], { input });
  expect(pbisim(["sat", "-", "p & <a>p", "at", "init"], { input: stdout }).status).toBe(0);
});

test("a symbolic link is followed, also to a file that is not there yet", () => {
  const cwd = scratch({ "m.plts": "s -a-> s", "old.plts": "old" });
  mkdirSync(join(cwd, "links"));
  for (const name of ["old.plts", "new.plts"]) {
    symlinkSync(join("..", name), join(cwd, "links", name));
    expect(pbisim(["convert", "m.plts", "-o", join("links", name)], { cwd }).status).toBe(0);
    expect(lstatSync(join(cwd, "links", name)).isSymbolicLink()).toBe(true);
    expect(readFileSync(join(cwd, name), "utf8")).toBe("s -a-> s\n");
  }
  symlinkSync("loop.plts", join(cwd, "loop.plts"));
  expect(pbisim(["convert", "m.plts", "-o", "loop.plts"], { cwd }).stderr).toContain("form a loop");
});

test("a file past the limit is refused by its size", () => {
  const cwd = scratch({ "huge.aut": "" });
  truncateSync(join(cwd, "huge.aut"), 257 * 2 ** 20);
  expect(pbisim(["classes", "huge.aut"], { cwd }).stderr).toContain("the limit on a file is 256 MB");
});

test("running out of memory is a message", () => {
  const capped = spawnSync(process.execPath, ["--wasm-max-mem-pages=600", command, "classes", "-"], {
    input: "des (0,0,9000000)",
    encoding: "utf8",
  });
  expect([capped.status, capped.stderr]).toEqual([2, expect.stringMatching(/^pbisim: error: out of memory/)]);
});

test("site writes the playground, and serve serves it and nothing else", async () => {
  const folder = join(scratch(), "new", "site");
  expect(pbisim(["site", folder]).status).toBe(0);
  expect(readdirSync(folder)).toEqual(expect.arrayContaining(["index.html", "pbisim-embed.js"]));

  const server = spawn(process.execPath, [command, "serve", "--port", "0"]);
  onTestFinished(() => void server.kill());
  const [url] = String(await once(server.stdout, "data")).match(/http:\/\/127\.0\.0\.1:\d+\//);
  expect(await (await fetch(url)).text()).toBe(readFileSync(join(folder, "index.html"), "utf8"));
  expect((await fetch(`${url}..%2Fcli.cjs`)).status).toBe(404);
});
