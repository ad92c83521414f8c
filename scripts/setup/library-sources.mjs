/** Gets the sources of GLPK and GMP, and verifies them. */
import { createHash } from "node:crypto";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { cacheFolder } from "./places.mjs";
import { announce, run, Stop, which } from "./shell.mjs";

/**
 * @typedef {object} Library
 * @property {string} name In lower case, it is also Debian's source package.
 * @property {string} version
 * @property {string} debianTarball
 * @property {string} gnuUrl
 * @property {string[]} sums The SHA-256 of each tarball that will do.
 */

/** @type {Library} */
const GLPK = {
  name: "GLPK",
  version: "5.0",
  debianTarball: "glpk_5.0.orig.tar.gz",
  gnuUrl: "https://ftp.gnu.org/gnu/glpk/glpk-5.0.tar.gz",
  sums: ["4a1013eebb50f728fc601bdd833b0b2870333c3b3e5a816eeba921d95bec6f15"],
};

/** @type {Library} */
const GMP = {
  name: "GMP",
  version: "6.2.1",
  debianTarball: "gmp_6.2.1+dfsg1.orig.tar.xz",
  gnuUrl: "https://ftp.gnu.org/gnu/gmp/gmp-6.2.1.tar.xz",
  // Debian's, which leaves out the manual, and GNU's.
  sums: [
    "471b9e463e04362a0124f215afc5f0a4b99caedeeb62634c61bbc12988efa64c",
    "fd4829912cddd12f84181c3451cc752be224643e87fac497b69edddadc49b4f2",
  ],
};

/** @type {(library: Library) => string} */
const variableOf = ({ name }) => `PBISIM_${name}_TARBALL`;

/**
 * Asks apt, through a temporary `deb-src` copy of the system's source lists: this needs no root, and changes
 * no setting.
 * @param {Library} library
 * @param {string} scratch
 * @returns {string | undefined} The tarball.
 */
function fromApt(library, scratch) {
  if (!which("apt-get")) return undefined;
  for (const folder of ["parts", "lists/partial", "cache/archives/partial"]) {
    fs.mkdirSync(join(scratch, folder), { recursive: true });
  }
  const parts = "/etc/apt/sources.list.d";
  const lists = (fs.existsSync(parts) ? fs.readdirSync(parts) : []).map((name) => join(parts, name));
  for (const [index, list] of ["/etc/apt/sources.list", ...lists].entries()) {
    const extension = list.match(/\.(list|sources)$/)?.[0];
    if (!extension || !fs.existsSync(list)) continue;
    const sources = fs
      .readFileSync(list, "utf8")
      .replace(/^deb /gm, "deb-src ")
      .replace(/^Types:.*/gm, "Types: deb-src");
    fs.writeFileSync(join(scratch, "parts", index + extension), sources);
  }
  const settings = [
    "Dir::Etc::sourcelist=/dev/null",
    `Dir::Etc::sourceparts=${scratch}/parts`,
    `Dir::State::lists=${scratch}/lists`,
    `Dir::Cache=${scratch}/cache`,
  ].flatMap((setting) => ["-o", setting]);
  for (const words of [["update"], ["source", "--download-only", library.name.toLowerCase()]]) {
    try {
      run("apt-get", [...words, "-qq", ...settings], { cwd: scratch, stdio: "ignore" });
    } catch {
      // A list without sources fails `update` and does no harm. Only the tarball counts.
    }
  }
  const tarball = join(scratch, library.debianTarball);
  return fs.existsSync(tarball) ? tarball : undefined;
}

/**
 * @param {Library} library
 * @param {string} scratch
 * @returns {Promise<string>} The tarball.
 */
async function fromGnu(library, scratch) {
  const { name, gnuUrl } = library;
  const response = await fetch(gnuUrl, { signal: AbortSignal.timeout(120_000) }).catch(() => undefined);
  if (!response?.ok)
    throw new Stop(
      `${name} could not be downloaded. Get ${gnuUrl}, and name the file in ${variableOf(library)}.`,
    );
  const tarball = join(scratch, "tarball");
  fs.writeFileSync(tarball, Buffer.from(await response.arrayBuffer()));
  return tarball;
}

/**
 * @param {Library} library
 * @returns {Promise<string>} The folder of its source.
 */
async function ensureSource(library) {
  const { name, version, sums } = library;
  const folder = join(cacheFolder, `${name.toLowerCase()}-${version}`);
  if (fs.existsSync(folder)) return folder;
  announce(`Getting the source of ${name} ${version}, to keep in ${cacheFolder}.`);
  fs.mkdirSync(cacheFolder, { recursive: true });
  const scratch = fs.mkdtempSync(join(tmpdir(), "pbisim-source-"));
  const unpacked = fs.mkdtempSync(join(cacheFolder, "unpacking-"));
  try {
    const local = process.env[variableOf(library)];
    if (local && !fs.existsSync(local))
      throw new Stop(`${variableOf(library)} names ${local}, which is not there.`);
    const tarball = local || (fromApt(library, scratch) ?? (await fromGnu(library, scratch)));
    const sum = createHash("sha256").update(fs.readFileSync(tarball)).digest("hex");
    if (!sums.includes(sum))
      throw new Stop(`${name}'s tarball has the SHA-256 ${sum}, but it must have ${sums.join(" or ")}.`);
    run("tar", ["-xf", tarball, "-C", unpacked]);
    fs.renameSync(join(unpacked, ...fs.readdirSync(unpacked)), folder);
  } finally {
    for (const temporary of [scratch, unpacked]) fs.rmSync(temporary, { recursive: true, force: true });
  }
  return folder;
}

export const ensureGlpkSource = () => ensureSource(GLPK);
export const ensureGmpSource = () => ensureSource(GMP);
