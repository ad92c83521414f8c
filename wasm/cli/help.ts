import catalogue from "#catalogue";
import { withCompanions } from "../engine/formats.ts";
import type { FormatEntry } from "../protocol/catalogue.ts";
import { COMPARISONS } from "./command-line.ts";

const { questions } = catalogue;
const withVariants = questions.filter(({ variants }) => variants).map(({ name }) => name);
const formats = catalogue.formats.filter(({ reads, writes }) => reads || writes);

const row = (words: string, meaning: string): string => `  ${words.padEnd(32)}${meaning}`;

function formatRow(format: FormatEntry): string {
  const uses = [...(format.reads ? ["read"] : []), ...(format.writes ? ["written"] : [])];
  return row(withCompanions(format), `${format.description}; ${uses.join(" and ")}`);
}

export const HELP = `pbisim: exact, checked answers about probabilistic bisimulation

Usage
  pbisim run FILE                 answer every question in a document
  pbisim QUESTION FILE WORDS…     ask one question, in the document's words
  pbisim bisim FILE FILE          compare two models' initial distributions (also ${COMPARISONS.slice(1).join(", ")})
  pbisim minimise FILE -o OUT     write the quotient of the reachable part
  pbisim convert FILE -o OUT      write the model in another format
  pbisim site DIR                 write the static playground into DIR
  pbisim serve                    serve the playground on the loopback address

Questions
${questions.map(({ name, example, summary }) => row(`${name} ${example}`, summary)).join("\n")}
  The word combined lets a mixture of transitions answer a move, and weak allows silent steps too.
  One of them may end ${withVariants.join(", ")}, or follow the file of minimise.

Files
${formats.map(formatRow).join("\n")}
  Each may be gzipped. The file - is standard input or standard output.
  With two files, the states' names start with left. or right.
  In a program, a condition can stand for the one state that meets it.

Options
  --json              print one JSON object, errors included
  --steps             print the algorithm's steps too
  --labels a,b        respect only these labels
  --add-label NAME=S  give this label to state S, to S|T, or by a condition such as x=1
  --const N=16,p=0.5  give values to constants
  --state-names HOW   name a program's states by their values, or by numbers as --json does
  --hide a,b          turn these actions into tau; a covers a(1) too
  --ignore-actions    treat every action as the same
  --format NAME       FILE's format, or OUT's if its extension does not give one
  -o, --output OUT    where minimise and convert write
  --port N            the port for serve
  --help, --version

Exit status: 0; 1 if the one question that was asked does not hold; 2 on any error.

Examples
  pbisim distance die.tra 0 13 discount 1/2
  pbisim bisim protocol.aut buffer.aut weak --hide send,ack
  pbisim classes brp.pm --const N=16,MAX=2 --add-label 'failed=s=5'
  pbisim bisim die.pm 's=7 & d=1' 's=7 & d=2'
  pbisim sat coin.plts '<flip>{1/2 "win" + 1/2 true}' at fair
`;
