import type { LitElement, ReactiveController } from "lit";
import type { Room } from "../views/common/picture.ts";

/** In ems. */
const [LEAST_WITH_RAIL, MOST_FOR_PHONE] = [52, 36];
const [CAPTION_HEIGHT, MARGINS] = [3.6, { phone: 1.5, wider: 2.8 }];

/** Measures the stage and its large picture, and has them drawn again when they change. */
export class Dimensions implements ReactiveController {
  isWide = true;
  isPhone = false;
  /** The pixels in one unit of a figure, at the scale where its smallest text is just legible. */
  unit = 1;
  room: Room = { width: 640, height: 420 };
  private readonly observer = new ResizeObserver(() => this.measure());

  constructor(private readonly host: LitElement) {
    host.addController(this);
  }

  hostConnected(): void {
    this.observer.observe(this.host);
    this.host.requestUpdate();
  }

  hostUpdated(): void {
    if (this.picture) this.observer.observe(this.picture);
  }

  hostDisconnected(): void {
    this.observer.disconnect();
  }

  private get picture(): HTMLElement | null {
    return this.host.renderRoot.querySelector(".picture");
  }

  private measure(): void {
    const { host, picture } = this;
    if (host.offsetWidth === 0) return;
    const em = Number.parseFloat(getComputedStyle(host).fontSize);
    this.isWide = host.offsetWidth >= LEAST_WITH_RAIL * em;
    this.isPhone = host.offsetWidth <= MOST_FOR_PHONE * em;
    this.unit = (em / 14) * (this.isPhone ? 12 / 13 : 1);
    if (picture?.offsetWidth) {
      this.room = {
        width: (picture.offsetWidth - MARGINS[this.isPhone ? "phone" : "wider"] * em) / this.unit,
        height: (picture.offsetHeight - CAPTION_HEIGHT * em) / this.unit,
      };
    }
    // Drawing changes sizes, which an observer's callback must not do.
    requestAnimationFrame(() => host.requestUpdate());
  }
}
