import type { View } from "../state/document/view.ts";
import type { ShownScene } from "./scene.ts";

const DIRECTIONS: Record<string, number> = { ArrowRight: 1, PageDown: 1, ArrowLeft: -1, PageUp: -1 };

interface Setting {
  step: number;
  isPresenting: boolean;
  open(view: View): void;
}

/**
 * Goes through the parts of a reason, and says whether the key did so. In Present, a clicker goes on from the last part
 * into the steps, and back.
 */
export function turnPage(
  key: string,
  { scene, view }: ShownScene,
  { step, isPresenting, open }: Setting,
): boolean {
  const by = DIRECTIONS[key];
  if (by === undefined) return false;
  const { index = 0, total = 1, go } = scene.pages ?? {};
  const leaves = view === "answer" ? by > 0 : view === "steps" && by < 0 && step === 1;
  if (go && index + by >= 0 && index + by < total) go(index + by);
  else if (isPresenting && leaves) open(by > 0 ? "steps" : "answer");
  else return false;
  return true;
}
