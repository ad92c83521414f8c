/** The `pbisim` command. Its bundle lies beside the wasm and the site. */
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { version } from "../../package.json";
import { loadEngine } from "../engine/load.ts";
import { diagnosticFor, emptyReport, withoutNotation } from "../engine/report.ts";
import { Session } from "../engine/session.ts";
import type { Report } from "../protocol/index.ts";
import { type CommandLine, readCommandLine } from "./command-line.ts";
import { askQuestion, type Command, runDocument, writeModel } from "./commands.ts";
import { HELP } from "./help.ts";
import { printReport } from "./print-report.ts";
import { serveSite, writeSite } from "./site.ts";
import { printError, printOut, showProgress } from "./terminal.ts";

const COMMANDS = new Map<string, Command>([
  ["run", runDocument],
  ["minimise", writeModel],
  ["minimize", writeModel],
  ["convert", writeModel],
]);

async function perform(line: CommandLine, report: Report): Promise<void> {
  const [name = ""] = line.words;
  if (name === "site" || name === "serve") {
    return (name === "site" ? writeSite : serveSite)(join(__dirname, "site"), line);
  }
  const engine = await loadEngine(readFile(join(__dirname, "pbisim.wasm")));
  await (COMMANDS.get(name) ?? askQuestion)(new Session(engine, showProgress), line, report);
}

async function main(args: string[]): Promise<number> {
  const report = emptyReport();
  let line: CommandLine | undefined;
  try {
    line = readCommandLine(args);
    if (line.help || line.version || line.words[0] === "help") {
      printOut(line.version ? `${version}\n` : HELP);
      return 0;
    }
    if (line.words.length === 0) {
      if (!line.json) printError(`${HELP}\n`);
      throw new Error("a command is missing");
    }
    await perform(line, report);
  } catch (error) {
    report.errors.push({ ...diagnosticFor(error), file: line?.json === false ? "pbisim" : undefined });
  }

  const [name = "", file] = line?.words ?? [];
  if (line?.json ?? args.includes("--json")) printOut(`${JSON.stringify(withoutNotation(report))}\n`);
  else
    printReport(
      report,
      name === "run" ? file : COMMANDS.has(name) || !line ? undefined : "the question",
      name === "run",
    );
  if (report.errors.length > 0) return 2;
  const [answer] = report.answers;
  return name !== "run" && answer && "holds" in answer && answer.holds === false ? 1 : 0;
}

main(process.argv.slice(2)).then(
  // All output has been written. Left to end by itself, Node would first finish optimising the engine's code.
  (status) => process.exit(status),
  (error) => {
    printError(`pbisim: error: ${diagnosticFor(error).message}\n`);
    process.exitCode = 2;
  },
);
