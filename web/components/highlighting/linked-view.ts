import type { LitElement, ReactiveController } from "lit";
import type { Pair, StateName } from "../../../wasm/protocol/index.ts";
import type { Spotlight, Target } from "./spotlight.ts";

function targetOf(event: Event): Target {
  const path = event.composedPath().filter((node) => node instanceof Element);
  const nearest = (name: string) =>
    path.find((node) => node.hasAttribute(name))?.getAttribute(name) ?? undefined;
  const [pair, state] = [nearest("data-pair"), nearest("data-state")];
  if (pair !== undefined) return { pair, states: JSON.parse(pair) as Pair };
  return state === undefined ? { states: [], link: nearest("data-link") } : { states: [state] };
}

/**
 * Joins an element to a spotlight: whatever in it has `data-state`, `data-pair` or `data-link` can be pointed
 * at, and gets `data-lit` when it is. What has `data-from`, a list of states, gets `data-aside` while only other
 * states are pointed at. Attributes are set directly, so pointing never draws a picture again.
 */
export class LinkedView implements ReactiveController {
  private joined: Spotlight | undefined;
  private leave: (() => void) | undefined;

  constructor(private readonly host: LitElement & { spotlight: Spotlight | undefined }) {
    host.addController(this);
  }

  hostConnected(): void {
    for (const type of ["pointerover", "focusin"]) this.host.renderRoot.addEventListener(type, this.point);
    for (const type of ["pointerleave", "focusout"]) this.host.addEventListener(type, this.clear);
    this.host.requestUpdate();
  }

  hostDisconnected(): void {
    this.leave?.();
    this.joined = undefined;
  }

  hostUpdated(): void {
    if (this.joined !== this.host.spotlight) {
      this.leave?.();
      this.joined = this.host.spotlight;
      this.leave = this.joined?.listen(() => this.light());
    }
    const target = this.joined?.target;
    if (target?.states.length || target?.link !== undefined) this.light();
  }

  private readonly point = (event: Event): void => this.joined?.point(targetOf(event));
  private readonly clear = (): void => this.joined?.point({ states: [] });

  private light(): void {
    const { states, pair, link } = this.joined?.target ?? { states: [] };
    for (const element of this.host.renderRoot.querySelectorAll("[data-link]")) {
      element.toggleAttribute("data-lit", element.getAttribute("data-link") === link);
    }
    for (const element of this.host.renderRoot.querySelectorAll(".crowded [data-from]")) {
      const sources: StateName[] = JSON.parse(element.getAttribute("data-from") ?? "[]");
      element.toggleAttribute(
        "data-aside",
        states.length > 0 && !sources.some((from) => states.includes(from)),
      );
    }
    for (const element of this.host.renderRoot.querySelectorAll("[data-state], [data-pair]")) {
      const state = element.getAttribute("data-state");
      // A pair lights its two states where they stand alone, but not as halves of other pairs.
      const lit =
        state === null
          ? element.getAttribute("data-pair") === pair
          : states.includes(state) && (pair === undefined || !element.closest("[data-pair]"));
      element.toggleAttribute("data-lit", lit);
    }
  }
}
