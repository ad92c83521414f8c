/** What the main path needs of a browser. Playwright drives only its own builds of Firefox and WebKit. */

export interface Point {
  x: number;
  y: number;
}

export type Key = "ArrowDown" | "ArrowRight" | "End" | "Enter" | "Escape";

export interface Download {
  name: string;
  bytes: Buffer;
}

export const VIEWPORT = { width: 1360, height: 800 };

/** All input is the browser's own, as from a mouse and a keyboard, and none is dispatched by a script. */
export interface Driver {
  goto(url: string): Promise<unknown>;
  reload(): Promise<unknown>;
  /** The value of an expression in the page, once it has resolved. */
  evaluate(expression: string): Promise<unknown>;
  /** Presses the mouse at the first point, moves it through the others, and releases it. One point is a click. */
  stroke(points: Point[]): Promise<void>;
  press(key: Key): Promise<void>;
  type(text: string): Promise<void>;
  /** Gives a file to the file input that the expression finds. */
  chooseFile(input: string, path: string): Promise<void>;
  /** The file that the action downloads. */
  download(action: () => Promise<void>): Promise<Download>;
  screenshot(): Promise<Uint8Array>;
  close(): Promise<void>;
}
