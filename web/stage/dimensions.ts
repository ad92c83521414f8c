import type { LitElement, ReactiveController } from "lit";
import { isPrinting } from "../base/theme/printing.ts";
import type { Room } from "../views/common/picture.ts";

/** In ems. A caption is given two lines, so that the room stays the same as most captions come and go. */
const [LEAST_WITH_RAIL, MOST_FOR_PHONE] = [52, 36];
const [CAPTION_HEIGHT, BOTTOM_MARGIN, MARGINS] = [3.3, 0.7, { phone: 1.5, wider: 2.8 }];
/** A figure has no height to spare, so its caption takes only what it needs. */
const FIGURE = { captionHeight: 1.7, bottomMargin: 0.3 };

/** Measures the stage and its large picture, and has them drawn again when they change. */
export class Dimensions implements ReactiveController {
  isWide = true;
  isPhone = false;
  /** The pixels in one unit of a figure, at the scale where its smallest text is just legible. */
  unit = 1;
  room: Room = { width: 640, height: 420 };
  private readonly observer = new ResizeObserver(() => this.measure());
  private last = "";
  private observed: HTMLElement[] = [];

  constructor(private readonly host: LitElement & { figure: boolean }) {
    host.addController(this);
  }

  hostConnected(): void {
    this.observer.observe(this.host);
    this.host.requestUpdate();
  }

  hostUpdated(): void {
    const boxes = [this.picture, this.caption].filter((box) => box !== null);
    for (const box of this.observed) if (!boxes.includes(box)) this.observer.unobserve(box);
    for (const box of boxes) if (!this.observed.includes(box)) this.observer.observe(box);
    this.observed = boxes;
  }

  hostDisconnected(): void {
    this.observer.disconnect();
    this.observed = [];
  }

  private get picture(): HTMLElement | null {
    return this.host.renderRoot.querySelector(".picture");
  }

  private get caption(): HTMLElement | null {
    return this.host.renderRoot.querySelector(".main > .caption");
  }

  private measure(): void {
    const { host, picture } = this;
    if (host.offsetWidth === 0 || isPrinting()) return;
    const em = Number.parseFloat(getComputedStyle(host).fontSize);
    const [isWide, isPhone] = [
      host.offsetWidth >= LEAST_WITH_RAIL * em,
      host.offsetWidth <= MOST_FOR_PHONE * em,
    ];
    const unit = (em / 14) * (isPhone ? 12 / 13 : 1);
    const [least, margin] = host.figure
      ? [FIGURE.captionHeight, FIGURE.bottomMargin]
      : [CAPTION_HEIGHT, BOTTOM_MARGIN];
    const taken = Math.max(least * em, this.caption?.offsetHeight ?? 0) + margin * em;
    const room = picture?.offsetWidth
      ? {
          width: (picture.offsetWidth - MARGINS[isPhone ? "phone" : "wider"] * em) / unit,
          height: (picture.offsetHeight - taken) / unit,
        }
      : this.room;
    const measured = { isWide, isPhone, unit, room };
    if (JSON.stringify(measured) === this.last) return;
    this.last = JSON.stringify(measured);
    Object.assign(this, measured);
    // Drawing changes sizes, which an observer's callback must not do.
    requestAnimationFrame(() => host.requestUpdate());
  }
}
