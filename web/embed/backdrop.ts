import type { ReactiveController, ReactiveControllerHost } from "lit";

type Scheme = "light" | "dark";

const PREFERS_DARK = matchMedia("(prefers-color-scheme: dark)");

/** Of 255. Text that differs from its background by less cannot be read, and text that is brighter is for a dark page. */
const [LEAST_CONTRAST, BRIGHT_TEXT] = [64, 160];

/** From 0 to 255, or nothing for a colour that is mostly transparent. */
function brightnessOf(colour: string): number | undefined {
  const channels = /^rgba?\((.*)\)$/.exec(colour)?.[1]?.split(",").map(Number) ?? painted(colour);
  const [red = 0, green = 0, blue = 0, alpha = 1] = channels;
  return alpha < 0.5 ? undefined : 0.3 * red + 0.59 * green + 0.11 * blue;
}

/** Converts from any colour space, such as that of `oklch()`. */
function painted(colour: string): number[] {
  const pixel = document.createElement("canvas").getContext("2d");
  if (!pixel) return [0, 0, 0, 0];
  pixel.fillStyle = colour;
  pixel.fillRect(0, 0, 1, 1);
  return [...pixel.getImageData(0, 0, 1, 1).data].map((channel, at) => (at === 3 ? channel / 255 : channel));
}

const parentOf = (element: Element): Element | null =>
  element.assignedSlot ?? element.parentElement ?? (element.getRootNode() as ShadowRoot).host ?? null;

/** Whether the page is light or dark behind an element. */
export function schemeBehind(element: Element): Scheme {
  const { color } = getComputedStyle(parentOf(element) ?? element);
  const text = brightnessOf(color) ?? 0;
  for (let outer = parentOf(element); outer; outer = parentOf(outer)) {
    const style = getComputedStyle(outer);
    const ground = brightnessOf(style.backgroundColor);
    if (ground === undefined && style.backgroundImage === "none") continue;
    // Text that was set to be unreadable on this background has another, as on a coloured slide of reveal.js.
    if (ground === undefined || (style.color !== color && Math.abs(ground - text) < LEAST_CONTRAST)) break;
    return ground < 128 ? "dark" : "light";
  }
  return text > BRIGHT_TEXT ? "dark" : "light";
}

/** Keeps track of whether its host stands on a light or a dark page, which the reader may switch at any time. */
export class Backdrop implements ReactiveController {
  private scheme: Scheme | undefined;
  private readonly changes = new MutationObserver(() => this.refresh());

  constructor(private readonly host: ReactiveControllerHost & Element) {
    host.addController(this);
  }

  get current(): Scheme {
    this.scheme ??= schemeBehind(this.host);
    return this.scheme;
  }

  readonly refresh = (): void => {
    const scheme = schemeBehind(this.host);
    if (scheme !== this.scheme) this.host.requestUpdate();
    this.scheme = scheme;
  };

  hostConnected(): void {
    for (let outer = parentOf(this.host); outer; outer = parentOf(outer))
      this.changes.observe(outer, { attributes: true });
    if (document.head)
      this.changes.observe(document.head, { attributes: true, childList: true, subtree: true });
    this.listen("addEventListener");
    this.scheme = undefined;
    this.host.requestUpdate();
  }

  hostDisconnected(): void {
    this.changes.disconnect();
    this.listen("removeEventListener");
  }

  /** A style sheet may arrive late, and a colour may change gradually. */
  private listen(method: "addEventListener" | "removeEventListener"): void {
    PREFERS_DARK[method]("change", this.refresh);
    for (const type of ["load", "transitionend"]) document[method](type, this.refresh, true);
  }
}
