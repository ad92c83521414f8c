/** The views of an answer, with the labels of their buttons. `answer` is its evidence, `graph` the model alone. */
export const VIEWS = { steps: "Steps", answer: "Evidence", graph: "Graph", game: "Play the game" };

export type View = keyof typeof VIEWS;

export const isView = (word: unknown): word is View => typeof word === "string" && Object.hasOwn(VIEWS, word);
