/** Finds the system's tools and headers, and installs the missing ones. */
import { existsSync, readFileSync } from "node:fs";
import { isatty } from "node:tty";
import { chromium, firefox, headlessShell, includeFolderOf, tidyRunner } from "./places.mjs";
import { announce, confirm, hasVersion, output, run, Stop, which } from "./shell.mjs";

/** @typedef {{ what: string, apt: string[], present: () => unknown }} Need `apt` lists alternatives. */

/** @type {(name: string, apt?: string) => Need} */
const program = (name, apt = name) => ({ what: name, apt: [apt], present: () => which(name) });

/** @type {(what: string, header: string, ...apt: string[]) => Need} */
const headers = (what, header, ...apt) => ({
  what: `${what} (the header ${header})`,
  apt,
  present: () => includeFolderOf(header),
});

/**
 * Other systems have it in other places, so there it is taken on trust.
 * @type {(what: string, apt: string, path: string) => Need}
 */
const fromDebian = (what, apt, path) => ({
  what,
  apt: [apt],
  present: () => !which("apt-get") || existsSync(path),
});

/** @type {Need[]} */
export const toBuild = [
  { what: "Emscripten 3.1.6 or later (emcc)", apt: ["emscripten"], present: () => which("emcc") },
  { what: "CMake 4.4 or later", apt: ["cmake"], present: () => hasVersion("cmake", 4, 4) },
  program("xz", "xz-utils"),
  program("ninja", "ninja-build"),
  headers(
    "Boost 1.79 or later",
    "boost/multiprecision/detail/standalone_config.hpp",
    "libboost1.81-dev",
    "libboost-dev",
  ),
  headers("nlohmann/json", "nlohmann/json.hpp", "nlohmann-json3-dev"),
];

/** For native builds. Debian keeps gmp.h itself in a folder that is named after the processor. */
const gmp = headers("GMP 6", "gmpxx.h", "libgmp-dev");

/** @type {Need[]} */
export const toTest = [
  gmp,
  { what: "GCC 16 or later, with its sanitizers (g++)", apt: ["g++"], present: () => hasVersion("g++", 16) },
  headers("Catch2 version 2", "catch2/catch.hpp", "catch2"),
  { what: "Chromium (on PATH, or named by PBISIM_CHROMIUM)", apt: ["chromium"], present: chromium },
  { what: "Graphviz", apt: ["graphviz"], present: () => which("dot") },
  fromDebian("the DejaVu fonts", "fonts-dejavu-core", "/usr/share/fonts/truetype/dejavu"),
];

const isDebian = () =>
  existsSync("/etc/os-release") && /^ID=debian$/m.test(readFileSync("/etc/os-release", "utf8"));

/**
 * It only saves time, so a system that has no package of it does without.
 * @type {Need[]}
 */
export const toRunHeadlessShell = [
  {
    what: "Chromium's headless shell",
    apt: ["chromium-headless-shell"],
    present: () => headlessShell() ?? !isDebian(),
  },
];

/** @type {Record<"Firefox" | "WebKit", Need[]>} */
export const toRunBrowser = {
  Firefox: [
    {
      what: "Firefox (on PATH, or named by PBISIM_FIREFOX)",
      apt: ["firefox-esr", "firefox"],
      present: firefox,
    },
  ],
  WebKit: [
    {
      what: "WebKitGTK's WebKitWebDriver",
      apt: ["webkit2gtk-driver"],
      present: () => which("WebKitWebDriver"),
    },
    program("Xvfb", "xvfb"),
  ],
};

/**
 * The programs that the tests give our exports and lecture notes to.
 * @type {Need[]}
 */
export const toTestDocuments = [
  program("pandoc"),
  program("mkdocs"),
  fromDebian("Pygments", "python3-pygments", "/usr/lib/python3/dist-packages/pygments"),
  { what: "Poppler's tools (pdftotext)", apt: ["poppler-utils"], present: () => which("pdftotext") },
  program("pdflatex", "texlive-latex-base"),
  { what: "TikZ", apt: ["texlive-pictures"], present: () => output("kpsewhich", ["tikz.sty"]) },
];

/** @type {Need[]} */
export const toFuzz = [
  gmp,
  { what: "clang++", apt: ["clang"], present: () => which("clang++", "clang++-14") },
  {
    what: "clang's libFuzzer",
    apt: ["libclang-rt-dev"],
    present: () => existsSync(output(which("clang++", "clang++-14") ?? "clang++", ["-print-runtime-dir"])),
  },
];

/** @type {Need[]} */
export const toFormat = [program("clang-format")];

/** @type {Need[]} */
export const toLint = [...toFormat, { what: "clang-tidy 22", apt: ["clang-tidy-22"], present: tidyRunner }];

/** @type {Need[]} */
export const toBench = [{ what: "GNU time, to measure memory", apt: ["time"], present: () => which("time") }];

const SYSTEM_NODE = "/usr/bin/node";

/** Emscripten brings Debian's older Node along, which would overwrite one that was unpacked in its place. */
const isNodeAtRisk = () => existsSync(SYSTEM_NODE) && output("dpkg-query", ["-S", SYSTEM_NODE]) === "";

const APT = ["DEBIAN_FRONTEND=noninteractive", "apt-get", "-q"];
const UPDATE = [...APT, "update"];
const INSTALL = [...APT, "install", "-y", "--no-install-recommends"];
const KEEP_NODE = ["dpkg-divert", "--local", "--no-rename", "--add", SYSTEM_NODE];

/** @type {(needs: Need[]) => boolean} */
const mustKeepNode = (needs) => needs.some((need) => need.apt.includes("emscripten")) && isNodeAtRisk();

/** One yes holds for the whole npm command. */
let hasAllowedSudo = false;

/**
 * Without a terminal there is nobody to ask, and `sudo`'s own settings decide.
 * @param {Need[]} missing
 * @returns {boolean}
 */
function maySudo(missing) {
  if (hasAllowedSudo || !isatty(0) || !isatty(2)) return true;
  const names = missing.map(({ apt: [name, ...others] }) =>
    others.length > 0 ? `${name} (or ${others.join(", ")})` : name,
  );
  const commands = [UPDATE, ...(mustKeepNode(missing) ? [KEEP_NODE] : []), [...INSTALL, ...names]];
  const lines = commands.map((words) => `  sudo env ${words.join(" ")}`);
  announce(`Some system packages are missing. These commands install them:\n${lines.join("\n")}`);
  hasAllowedSudo = confirm("Run them?");
  return hasAllowedSudo;
}

/** @param {Need[]} needs */
export function ensureSystemPackages(needs) {
  const missing = needs.filter((need) => !need.present());
  if (missing.length === 0) return;
  const list = missing.map((need) => `  - ${need.what}`).join("\n");
  if (!which("apt-get")) {
    throw new Stop(
      `These are missing, and there is no apt here to get them:\n${list}\n` +
        "Install them with your package manager, then run this again. " +
        "If headers are in an unusual folder, name it in PBISIM_INCLUDE.",
    );
  }
  const isRoot = process.getuid?.() === 0;
  const byHand = `apt-get update && apt-get install ${missing.map((need) => need.apt[0]).join(" ")}`;
  const askAdministrator = `Have an administrator run this, then try again:\n  ${byHand}`;
  if (!isRoot && !(which("sudo") && maySudo(missing)))
    throw new Stop(`These are missing:\n${list}\n${askAdministrator}`);

  announce(`Installing system packages with apt${isRoot ? "" : ", through sudo"}:\n${list}`);
  /** @type {(...command: string[]) => void} */
  const asRoot = (...command) => (isRoot ? run("env", command) : run("sudo", ["env", ...command]));
  try {
    asRoot(...UPDATE);
  } catch {
    announce("Not every package list could be updated. Trying with the lists that are here.");
  }
  const names = missing.flatMap(
    (need) => need.apt.find((name) => output("apt-cache", ["show", name]) !== "") ?? need.apt.slice(0, 1),
  );
  try {
    if (mustKeepNode(missing)) {
      announce(
        `Keeping your ${SYSTEM_NODE}. Debian's Node, which Emscripten needs, goes to ${SYSTEM_NODE}.distrib.`,
      );
      asRoot(...KEEP_NODE);
    }
    asRoot(...INSTALL, ...names);
  } catch {
    throw new Stop(`The packages could not be installed. ${askAdministrator}`);
  }
  const left = missing.filter((need) => !need.present()).map((need) => need.what);
  if (left.length > 0) throw new Stop(`apt did not provide ${left.join(", ")}. Install that by hand.`);
}

/**
 * Why a browser's tests are skipped, if they are. WebKitGTK cannot be had on every system, but with apt none is skipped.
 * @param {Need[]} needs
 * @returns {string | undefined}
 */
export function reasonToSkip(needs) {
  const missing = needs.filter((need) => !need.present()).map((need) => need.what);
  if (missing.length === 0 || which("apt-get")) return undefined;
  return `there is no apt here to get ${missing.join(" and ")}`;
}

/**
 * What the browsers beside Chromium need. It says which of them will be skipped, and leaves those out.
 * @returns {Need[]}
 */
export function toRunOtherBrowsers() {
  return Object.entries(toRunBrowser).flatMap(([name, needs]) => {
    const reason = reasonToSkip(needs);
    if (reason) announce(`The tests in ${name} will be skipped: ${reason}.`);
    return reason ? [] : needs;
  });
}
