/** `compare s t`: its cells as the rows of a table, and what they come to. */
import type { CompareAnswer, CompareCell, Variant } from "../protocol/index.ts";
import type { AnswerNarrator } from "./narrator.ts";
import { number, subject } from "./phrases.ts";
import { plain, type Sentence, say } from "./sentence.ts";
import { adverbs, VARIANTS } from "./variants.ts";

export interface CompareRow {
  heading: Sentence;
  /** Indices into the answer's cells: one for each variant, or the distance alone. */
  cells: number[];
}

const COLUMN = 10;

export function rowsOf({ subjects, cells }: CompareAnswer): CompareRow[] {
  const [s, t] = [subject(subjects[0], "left"), subject(subjects[1], "right")];
  const last = cells.at(-1)?.answer;
  const discount = last?.query === "distance" ? last.discount : "1";
  const row = (heading: Sentence, query: CompareCell["query"], reversed = false): CompareRow => ({
    heading,
    cells: cells.flatMap((cell, at) =>
      cell.query === query && (cell.query === "distance" || cell.reversed === reversed) ? at : [],
    ),
  });
  return [
    row(say`Bisimilar`, "bisim"),
    row(say`${t} simulates ${s}`, "sim"),
    row(say`${s} simulates ${t}`, "sim", true),
    row(say`Distance (strong${discount === "1" ? "" : say`, discount ${number(discount)}`})`, "distance"),
  ];
}

export function describeCell(cell: CompareCell | undefined): Sentence {
  const answer = cell?.answer;
  if (!answer) return say`refused`;
  if (answer.query !== "distance") return say`${answer.holds ? "yes" : "no"}`;
  return say`${answer.value === undefined ? "about " : ""}${number(answer.lower)}`;
}

/** The strictest variant in which a row holds. */
function strictest({ cells }: CompareAnswer, { cells: own }: CompareRow): Variant | undefined {
  const holds = (at: number) => cells[at]?.answer?.query !== "distance" && cells[at]?.answer?.holds;
  return VARIANTS[own.findIndex(holds)];
}

/** The most that the table says, as a sentence. It claims no "no" for a cell that was refused. */
export function describeTable(answer: CompareAnswer): Sentence {
  const [s, t] = [subject(answer.subjects[0], "left"), subject(answer.subjects[1], "right")];
  const [alike, forth, back] = rowsOf(answer).map((row) => strictest(answer, row));
  const isWhole = answer.cells.every((cell) => cell.answer || cell.query === "distance");
  if (alike === "strong")
    return say`${s} and ${t} are strongly bisimilar, and the other relations follow from that.`;
  if (alike) {
    const [before, after] = adverbs(alike);
    const cause = alike === "weak" ? "silent steps may be skipped" : "moves may be mixed";
    return say`${s} and ${t} are ${before}bisimilar${after}: once ${cause}, nothing tells them apart.`;
  }
  const isApart = answer.cells.every((cell) => cell.answer || cell.query !== "bisim");
  const apart = say`${s} and ${t} are not bisimilar in any of the three ways. `;
  if (!isWhole) return say`${isApart ? apart : []}Some of the questions are too large to answer.`;
  const simulates = (variant: Variant | undefined, [over, under]: [typeof s, typeof s]): Sentence[] => {
    const [before, after] = adverbs(variant);
    return variant ? [say`${over} ${before}simulates ${under}${after}`] : [];
  };
  const [first, second] = [...simulates(forth, [t, s]), ...simulates(back, [s, t])];
  const rest = first
    ? say`But ${first}${second ? say`, and ${second}` : []}`
    : say`Nor does either simulate the other`;
  return say`${apart}${rest}.`;
}

export const compareNarrator: AnswerNarrator<CompareAnswer> = {
  answer: ({ subjects }) =>
    say`How ${subject(subjects[0], "left")} and ${subject(subjects[1], "right")} compare`,

  evidence(answer) {
    const rows = rowsOf(answer);
    const widthOf = (words: Sentence) => [...plain(words)].length;
    const first = Math.max(...rows.map(({ heading }) => widthOf(heading))) + 3;
    const line = (entries: Sentence[]): Sentence =>
      entries.flatMap((entry, at) =>
        at === entries.length - 1
          ? entry
          : say`${entry}${" ".repeat((at === 0 ? first : COLUMN) - widthOf(entry))}`,
      );
    return [
      line([[], ...VARIANTS.map((variant) => [variant])]),
      ...rows.map(({ heading, cells }) =>
        line([heading, ...cells.map((at) => describeCell(answer.cells[at]))]),
      ),
      describeTable(answer),
      ...answer.cells.flatMap(({ question, refusal }) =>
        refusal === undefined ? [] : [say`${question} is refused: ${refusal.replace(/[^.?]$/, "$&.")}`],
      ),
    ];
  },
};
