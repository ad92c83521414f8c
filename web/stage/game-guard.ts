import type { View } from "../state/document/view.ts";
import type { Scene } from "../views/common/picture.ts";

/** Keeps a verdict back until its game has been played, or the reader has asked for its reason or its steps. */
export class GameGuard {
  /** The question whose verdict has come out. */
  private told: string | undefined;

  /** To be called with each scene that goes on show. */
  observe(topic: string, view: View, { isDecided }: Scene): void {
    if (isDecided || view === "answer" || view === "steps") this.told = topic;
  }

  hides(topic: string | undefined, view: View): boolean {
    return (view === "game" || view === "graph") && (topic === undefined || topic !== this.told);
  }
}
