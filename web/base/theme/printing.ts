import type { ReactiveController, ReactiveControllerHost } from "lit";

const PRINT = matchMedia("print");
const redraws = new Set<() => void>();
let isBeingPrinted = false;
let isExpected = false;

function announce(isOn: boolean): void {
  isBeingPrinted = isOn;
  for (const redraw of redraws) redraw();
}

addEventListener("beforeprint", () => announce(true));
addEventListener("afterprint", () => announce(false));
PRINT.addEventListener("change", ({ matches }) => announce(matches));

/** Sizes on paper must not be taken for the screen's: a picture is printed as it was laid out, only scaled. */
export const isPrinting = (): boolean => isBeingPrinted || PRINT.matches;

/** Notes with embeds get printed. The playground exports its pictures, and is spared the work of preparing. */
export function expectPrinting(): void {
  isExpected = true;
}

export const isPrintExpected = (): boolean => isExpected;

/** Has its host drawn again before and after printing. The browser does not wait, so `drawNow` must be synchronous. */
export class Printing implements ReactiveController {
  constructor(
    private readonly host: ReactiveControllerHost,
    private readonly drawNow: () => void,
  ) {
    host.addController(this);
  }

  get isOn(): boolean {
    return isPrinting();
  }

  hostConnected(): void {
    redraws.add(this.redraw);
  }

  hostDisconnected(): void {
    redraws.delete(this.redraw);
  }

  private readonly redraw = (): void => {
    this.host.requestUpdate();
    this.drawNow();
  };
}
