/** The views of an answer, with the labels of their tabs. `answer` is its reason, `graph` the model alone. */
export const VIEWS = { answer: "Why", steps: "Steps", graph: "Graph", game: "Game" };

export type View = keyof typeof VIEWS;

export const isView = (word: unknown): word is View => typeof word === "string" && Object.hasOwn(VIEWS, word);
