/** One pass over a trace that is still arriving, so that looking back from a step takes constant time. */
import type { Step } from "../protocol/index.ts";

export type StepOf<Kind extends Step["kind"]> = Step & { kind: Kind };

/** Is given each step once, in order, and returns what should be remembered about it. */
export type Scanner<Note> = (step: Step, index: number, steps: readonly Step[]) => Note;

/** Makes a function that returns the note on any step. Each trace is scanned once, and only as far as it is asked about. */
export function scanning<Note>(
  start: () => Scanner<Note>,
): (steps: readonly Step[], index: number) => Note | undefined {
  // The first step identifies a trace even if its array is copied as it grows.
  const scans = new WeakMap<Step, { scan: Scanner<Note>; notes: Note[] }>();
  return (steps, index) => {
    const [first] = steps;
    if (!first) return undefined;
    const { scan, notes } = scans.get(first) ?? { scan: start(), notes: [] };
    if (notes.length === 0) scans.set(first, { scan, notes });
    for (let step = steps[notes.length]; step && notes.length <= index; step = steps[notes.length]) {
      notes.push(scan(step, notes.length, steps));
    }
    return notes[index];
  };
}
