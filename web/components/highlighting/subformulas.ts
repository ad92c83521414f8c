import type { LitElement, ReactiveController } from "lit";
import type { StateSet } from "../../../wasm/protocol/index.ts";
import { linkedSubformula } from "../../base/text/formula.ts";
import type { DataSource } from "../../state/document/data-source.ts";
import type { Spotlight } from "./spotlight.ts";

/** The question whose formula is on show. It is a new object for each answer. */
export interface ShownQuestion {
  source: DataSource;
  question: number;
}

/** When a subformula is pointed at, lights the states that satisfy it. It must be added after the LinkedView. */
export class SubformulaHighlighter implements ReactiveController {
  private readonly known = new WeakMap<ShownQuestion, Map<string, Promise<StateSet>>>();

  constructor(
    private readonly host: LitElement & { spotlight: Spotlight },
    private readonly asked: () => ShownQuestion | undefined,
  ) {
    host.addController(this);
  }

  hostConnected(): void {
    for (const type of ["pointerover", "focusin"]) this.host.renderRoot.addEventListener(type, this.light);
  }

  private readonly light = async (): Promise<void> => {
    const { spotlight } = this.host;
    const { link } = spotlight.target;
    const [request, asked] = [linkedSubformula(link), this.asked()];
    if (link === undefined || !request || !asked) return;
    const replies = this.known.get(asked) ?? new Map<string, Promise<StateSet>>();
    const reply = replies.get(link) ?? asked.source.detail(asked.question, "satisfying", request);
    this.known.set(asked, replies.set(link, reply));
    try {
      const { states } = await reply;
      if (spotlight.target.link === link) spotlight.point({ states, link });
    } catch {
      // An edit or Cancel has overtaken the request. Pointing again asks again.
      replies.delete(link);
    }
  };
}
