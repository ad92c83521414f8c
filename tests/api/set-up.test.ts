/** The installation of system packages, with stand-ins for `sudo` and apt that only write down their words. */
import { spawnSync } from "node:child_process";
import { chmodSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, test } from "vitest";
import { root, scratch } from "./product.ts";

const PROGRAMS = {
  sudo: '#!/bin/sh\necho "sudo $*" >> log\n',
  "apt-get": '#!/bin/sh\necho "apt-get $*" >> log\n',
  "apt-cache": "#!/bin/sh\necho known\n",
};

const setUp = (name) => JSON.stringify(pathToFileURL(join(root, "scripts", "setup", name)));

/** Asks for packages twice, as `npm test` does. One is present once a command has named it. */
const scriptFor = (user) => `
import { readFileSync } from "node:fs";
import { main } from ${setUp("shell.mjs")};
import { ensureSystemPackages } from ${setUp("system-packages.mjs")};
process.getuid = () => ${user};
await main(() => {
  for (const name of ["first", "second"]) {
    ensureSystemPackages([{ what: name, apt: [name], present: () => readFileSync("log", "utf8").includes(name) }]);
  }
});`;

/** With `typed`, it runs on a pseudo-terminal. */
function install({ user = 1000, typed = undefined }) {
  const cwd = scratch({ ...PROGRAMS, log: "", "install.mjs": scriptFor(user) });
  for (const name of Object.keys(PROGRAMS)) chmodSync(join(cwd, name), 0o755);
  const env = { ...process.env, PATH: cwd + delimiter + process.env.PATH, NODE: process.execPath };
  const [program, ...words] =
    typed === undefined
      ? [process.execPath, "install.mjs"]
      : ["script", "--quiet", "--return", "--command", '"$NODE" install.mjs', "/dev/null"];
  const { status, stdout, stderr } = spawnSync(program, words, { cwd, env, input: typed, encoding: "utf8" });
  const shown = stdout + stderr;
  const commands = readFileSync(join(cwd, "log"), "utf8").split("\n").filter(Boolean);
  return { status, shown, commands, questions: shown.split("[y/N]").length - 1 };
}

const commandsAfter = (prefix) =>
  ["first", "second"].flatMap((name) => [
    `${prefix}apt-get -q update`,
    `${prefix}apt-get -q install -y --no-install-recommends ${name}`,
  ]);
const THROUGH_SUDO = commandsAfter("sudo env DEBIAN_FRONTEND=noninteractive ");

describe.runIf(process.platform === "linux")("on a terminal, the set-up", () => {
  test.each(["y\n", " Yes\n"])("shows its commands and asks once before it uses sudo (%j)", (typed) => {
    const { shown, ...result } = install({ typed });
    expect(result).toEqual({ status: 0, questions: 1, commands: THROUGH_SUDO });
    for (const command of THROUGH_SUDO.slice(0, 2)) expect(shown.split("[y/N]")[0]).toContain(command);
  });

  test.each(["no\n", "\n", "\x04"])(
    "runs nothing after %j, and gives the command for an administrator",
    (typed) => {
      const { shown, ...result } = install({ typed });
      expect(result).toEqual({ status: 1, questions: 1, commands: [] });
      expect(shown).toMatch(/administrator.*apt-get update && apt-get install first/s);
    },
  );

  test("does not ask root", () => {
    expect(install({ user: 0, typed: "" })).toMatchObject({
      status: 0,
      questions: 0,
      commands: commandsAfter(""),
    });
  });
});

test("without a terminal, the set-up uses sudo and does not ask", () => {
  expect(install({})).toMatchObject({ status: 0, questions: 0, commands: THROUGH_SUDO });
});

describe("the browsers beside Chromium", () => {
  /** The packages that `npm test` asks for, and what it says, when only these programs are on PATH. */
  function planWith(...programs) {
    const cwd = scratch({
      ...Object.fromEntries(programs.map((name) => [name, "#!/bin/sh\n"])),
      "plan.mjs": `import { toRunOtherBrowsers } from ${setUp("system-packages.mjs")};
        console.log(JSON.stringify(toRunOtherBrowsers().map((need) => need.apt[0])));`,
    });
    for (const name of programs) chmodSync(join(cwd, name), 0o755);
    const { stdout, stderr } = spawnSync(process.execPath, ["plan.mjs"], {
      cwd,
      env: { PATH: cwd },
      encoding: "utf8",
    });
    return { packages: JSON.parse(stdout), said: stderr.trim() };
  }

  test("are never skipped where there is apt", () => {
    expect(planWith("apt-get")).toEqual({ packages: ["firefox-esr", "webkit2gtk-driver", "xvfb"], said: "" });
  });

  test("are skipped without apt only if they are missing, and the set-up says what is missing", () => {
    expect(planWith("firefox")).toEqual({
      packages: ["firefox-esr"],
      said: "pbisim: The tests in WebKit will be skipped: there is no apt here to get WebKitGTK's WebKitWebDriver and Xvfb.",
    });
  });
});
