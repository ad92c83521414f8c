/** The documents in this folder. Each opens with a title and a description as comments. */

export interface Example {
  title: string;
  description: string;
  text: string;
}

export interface Topic {
  title: string;
  examples: Example[];
}

/** The numbers that the files' names begin with, in the order in which to read them. */
const TOPICS: Record<string, number[]> = {
  "First steps": [1, 3, 2],
  "What counts as the same": [4, 5, 18, 6],
  "Algorithms and proofs": [7, 8, 9],
  "Processes and protocols": [13, 19, 20, 12, 21],
  Logic: [10, 11],
  Distances: [14, 15, 16, 17],
};

const texts = import.meta.glob<string>("./*.plts", { query: "?raw", import: "default", eager: true });

const byNumber = new Map<number, Example>(
  Object.entries(texts).map(([path, text]) => {
    const [title = "", description = ""] = text.split("\n", 2).map((line) => line.replace(/^#\s*/, ""));
    return [Number.parseInt(path.slice("./".length), 10), { title, description, text }];
  }),
);

/** In the order of the files' names. */
export const examples: Example[] = [...byNumber.values()];

export const topics: Topic[] = Object.entries(TOPICS).map(([title, numbers]) => ({
  title,
  examples: numbers.flatMap((number) => byNumber.get(number) ?? []),
}));
