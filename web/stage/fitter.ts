import type { LitElement, ReactiveController } from "lit";
import { isPrinting } from "../base/theme/printing.ts";
import { fitContent } from "./fit.ts";

/** Fits the large picture and the rail after each drawing. That takes a layout, so a box that is unchanged is skipped. */
export class Fitter implements ReactiveController {
  private readonly changes = new MutationObserver(() => {});
  private fittedFor: unknown[] = [];

  /** `setting` gives the space that the boxes have, as any value that is new when it changes. */
  constructor(
    private readonly host: LitElement,
    private readonly setting: () => { space: unknown; showsAll: boolean },
  ) {
    host.addController(this);
    void document.fonts.ready.then(() => {
      this.fittedFor = [];
      host.requestUpdate();
    });
  }

  hostConnected(): void {
    const attributeFilter = ["class", "style", "aria-pressed", "aria-current", "data-unlisted"];
    this.changes.observe(this.host.renderRoot, {
      subtree: true,
      childList: true,
      characterData: true,
      attributeFilter,
    });
  }

  hostDisconnected(): void {
    this.changes.disconnect();
  }

  hostUpdated(): void {
    if (isPrinting()) return;
    const { space, showsAll } = this.setting();
    const isResized = space !== this.fittedFor[0] || showsAll !== this.fittedFor[1];
    this.fittedFor = [space, showsAll];
    const changed = this.changes.takeRecords().map(({ target }) => target);
    for (const box of this.host.renderRoot.querySelectorAll<HTMLElement>(".main > .body, .rail")) {
      const isChanged = changed.some((node) => box.contains(node) || node.contains(box));
      if (isResized || isChanged) fitContent(box, showsAll && box.matches(".body"));
    }
    this.changes.takeRecords();
  }
}
