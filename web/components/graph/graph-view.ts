import { html, LitElement, nothing, type PropertyValues } from "lit";
import { guard } from "lit/directives/guard.js";
import type { StateName } from "../../../wasm/protocol/index.ts";
import type { Point } from "../../base/geometry/shapes.ts";
import { figureStyles } from "../../base/geometry/svg.ts";
import { withNumerals } from "../../base/text/numerals.ts";
import { controls } from "../../base/theme/controls.ts";
import { isPrinting, Printing } from "../../base/theme/printing.ts";
import type { Drawing, Places } from "../graph-layout/drawing.ts";
import { pageLayouts } from "../graph-layout/layout-queue.ts";
import { LinkedView } from "../highlighting/linked-view.ts";
import type { Spotlight } from "../highlighting/spotlight.ts";
import { type Camera, fitted, isAnotherShape, revealing, type Screen, screenOf, zoomed } from "./camera.ts";
import type { Emphasis } from "./emphasis.ts";
import { PointerGestures, stateAt } from "./gestures.ts";
import { graphStyles } from "./graph-styles.ts";
import { drawGraph } from "./graph-svg.ts";
import { drawKey } from "./key.ts";
import { type LaidOutGraph, redrawn } from "./laid-out.ts";
import { transitionNear } from "./nearest.ts";

const KEY_STRIDE = 12;
/** With more arrows than this, pointing at a state fades those of the others. */
const FEW_ARROWS = 40;
const ARROWS = new Map<string, Point>([
  ["ArrowLeft", { x: -1, y: 0 }],
  ["ArrowRight", { x: 1, y: 0 }],
  ["ArrowUp", { x: 0, y: -1 }],
  ["ArrowDown", { x: 0, y: 1 }],
]);

/** What a click has hit. With an empty spot come the places of all the states. */
export type Hit = { state: StateName } | (Point & { transition: number }) | (Point & { others: Places });

declare global {
  interface HTMLElementEventMap {
    "pbisim-hit": CustomEvent<Hit>;
    /** The user has moved a state; these are all the places to keep. */
    "pbisim-place": CustomEvent<Places>;
  }
}

const stateNamesIn = (shown: LaidOutGraph | undefined): string =>
  JSON.stringify(shown?.graph.states.map(({ name }) => name));

/** Shows a graph that has been laid out. It can be zoomed and panned, and its states can be clicked and dragged. */
export class GraphView extends LitElement {
  static override properties = {
    laidOut: { attribute: false },
    editing: { type: Boolean, reflect: true },
    emphasis: { attribute: false },
    spotlight: { attribute: false },
    picked: { attribute: false },
    shown: { state: true },
    screen: { state: true },
    chosenCamera: { state: true },
    focused: { state: true },
  };

  static override styles = [controls, figureStyles, graphStyles];

  laidOut: LaidOutGraph | undefined;
  /** Whether a moved state is reported as `pbisim-place`. Otherwise it stays moved only in this drawing. */
  keepsPlaces = false;
  editing = false;
  emphasis: Emphasis = {};
  spotlight: Spotlight | undefined;
  picked: StateName | undefined;

  /** `laidOut`, with the states that have been moved since. */
  shown: LaidOutGraph | undefined;
  private places: Places = [];
  /** What the latest move of a state was made on. */
  private redrawing: LaidOutGraph | undefined;
  /** Unknown until the element has been on screen. */
  private screen: Screen | undefined;
  /** Set once the user zooms or pans. */
  private chosenCamera: Camera | undefined;
  /** The next drawing keeps the camera, although its states differ. */
  private holdsCamera = false;
  private focused: StateName | undefined;

  private readonly gestures = new PointerGestures({
    camera: () => this.camera,
    pixelsPerUnit: () => this.visibleScale,
    positionOf: (state) => this.nodeOf(state),
    pan: (camera) => {
      this.chosenCamera = camera;
    },
    dragState: (state, to) => this.dragState(state, to),
    dropState: (state, at) => this.place(state, at),
    clickState: (state) => this.report({ state }),
    clickBackground: (event) => this.clickBackground(event),
    cancel: () => this.redraw(this.places),
  });

  private readonly printing = new Printing(this, () => this.performUpdate());
  private readonly resizing = new ResizeObserver(() => {
    if (!isPrinting()) this.screen = screenOf(this) ?? this.screen;
  });

  constructor() {
    super();
    new LinkedView(this);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.resizing.observe(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.resizing.disconnect();
  }

  zoom(factor: number, anchor?: Point): void {
    if (this.camera) this.chosenCamera = zoomed(this.camera, factor, anchor);
  }

  fit(): void {
    this.chosenCamera = undefined;
  }

  /** Pans to the state if it is out of sight. */
  reveal(state: StateName | undefined): void {
    const [node, camera] = [this.nodeOf(state), this.chosenCamera];
    if (node && camera) this.chosenCamera = revealing(camera, this.size, node);
  }

  /** Gives the keyboard's focus to the state if it is drawn, and otherwise to the first. */
  focusState(state: StateName | undefined): void {
    const states = [...this.renderRoot.querySelectorAll<SVGElement>(".node")];
    (states.find(({ dataset }) => dataset.state === state) ?? states[0])?.focus({ preventScroll: true });
  }

  place(state: StateName, at: Point): void {
    this.places = this.placesWith(state, at);
    if (!this.keepsPlaces) this.redraw(this.places);
    else
      this.dispatchEvent(
        new CustomEvent("pbisim-place", { detail: this.places, bubbles: true, composed: true }),
      );
  }

  protected override performUpdate(): void {
    withNumerals(this.laidOut?.outline, () => super.performUpdate());
  }

  override willUpdate(changed: PropertyValues): void {
    if (changed.has("screen") && isAnotherShape(changed.get("screen"), this.size)) this.fit();
    if (!changed.has("laidOut")) return;
    if (stateNamesIn(this.laidOut) !== stateNamesIn(this.shown)) {
      if (!this.holdsCamera) this.fit();
      this.holdsCamera = false;
    }
    this.shown = this.laidOut;
    this.places = this.laidOut?.request.places ?? [];
  }

  /** A hidden graph is drawn too, since it can be exported. */
  private get size(): Screen {
    return this.screen ?? { width: 1, height: 1, ...this.shown?.room, unit: 1 };
  }

  private get camera(): Camera | undefined {
    return this.chosenCamera ?? (this.shown && fitted(this.shown.bounds, this.size));
  }

  private redraw(places: Places): void {
    if (!this.laidOut) return;
    this.redrawing = this.laidOut;
    pageLayouts().request({ ...this.laidOut.request, places }, this.receive);
  }

  private readonly receive = (drawing: Drawing | undefined): void => {
    if (drawing && this.laidOut && this.laidOut === this.redrawing)
      this.shown = redrawn(this.laidOut, drawing);
  };

  private nodeOf(name: StateName | undefined) {
    return this.shown?.drawing.nodes.find(({ state }) => state !== undefined && state.name === name);
  }

  private get drawnPlaces(): Places {
    return (this.shown?.drawing.nodes ?? []).flatMap(({ state, x, y }) =>
      state ? { state: state.name, x: Math.round(x), y: Math.round(y) } : [],
    );
  }

  /** The other states are placed too, because the automatic layout differs from one room to another. */
  private placesWith(state: StateName, { x, y }: Point): Places {
    const all = [...this.drawnPlaces, ...this.places, { state, x: Math.round(x), y: Math.round(y) }];
    return [...new Map(all.map((place) => [place.state, place])).values()];
  }

  private report(detail: Hit): void {
    this.dispatchEvent(new CustomEvent("pbisim-hit", { detail }));
  }

  /** A line is too thin to hit exactly, so a click counts for the nearest arrow within reach. */
  private transitionAt(event: PointerEvent): number | undefined {
    const hit = (event.target as Element).closest("[data-transition]")?.getAttribute("data-transition");
    return hit ? Number(hit) : this.shown && transitionNear(this.shown.drawing, this.pointOf(event));
  }

  /** Arrows count as background, since they are too thin to be hit exactly. */
  private clickBackground(event: PointerEvent): void {
    const spot = this.pointOf(event);
    const transition = this.transitionAt(event);
    this.report(transition === undefined ? { ...spot, others: this.drawnPlaces } : { ...spot, transition });
    // The new state must appear under the pointer.
    this.holdsCamera = this.editing && transition === undefined;
    if (this.holdsCamera) this.chosenCamera = this.camera;
  }

  /** A slide deck scales its slides, and the pointer moves in the scaled pixels. */
  private get visibleScale(): number {
    return ((this.camera?.scale ?? 1) * this.getBoundingClientRect().width) / this.offsetWidth;
  }

  private pointOf({ clientX, clientY }: MouseEvent): Point {
    const { left, top, width, height } = this.getBoundingClientRect();
    const { x = 0, y = 0 } = this.camera ?? {};
    const scale = this.visibleScale;
    return { x: x + (clientX - left - width / 2) / scale, y: y + (clientY - top - height / 2) / scale };
  }

  private dragState(state: StateName, to: Point): void {
    // The picture must not slide from under the pointer as its bounds change.
    this.chosenCamera = this.camera;
    this.redraw(this.placesWith(state, to));
  }

  private onWheel(event: WheelEvent): void {
    // A plain wheel scrolls the page. Pinching a touchpad arrives with ctrlKey.
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    this.zoom(Math.exp(-Math.max(-40, Math.min(40, event.deltaY)) / 150), this.pointOf(event));
  }

  private onKey(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const node = this.nodeOf(stateAt(event));
    const arrow = ARROWS.get(event.key);
    if (event.key === "+" || event.key === "=") this.zoom(1.25, node);
    else if (event.key === "-") this.zoom(0.8, node);
    else if (!node?.state) return;
    else if (event.key === "Enter" || event.key === " ") this.report({ state: node.state.name });
    // After a click on a state, the arrow keys still belong to the player.
    else if (!arrow || !(event.shiftKey || this.focused !== undefined)) return;
    else if (!event.shiftKey) this.moveFocus(node.state.name, arrow.x + arrow.y);
    else this.place(node.state.name, { x: node.x + arrow.x * KEY_STRIDE, y: node.y + arrow.y * KEY_STRIDE });
    event.preventDefault();
    event.stopPropagation();
  }

  private moveFocus(from: StateName, by: number): void {
    const states = [...this.renderRoot.querySelectorAll<SVGElement>(".node")];
    const index = states.findIndex((element) => element.dataset.state === from);
    states.at((index + by) % states.length)?.focus({ preventScroll: true });
  }

  private onFocus(event: FocusEvent): void {
    const node = this.gestures.isPressed ? undefined : this.nodeOf(stateAt(event));
    this.focused = node?.state?.name;
    this.reveal(this.focused);
  }

  override render() {
    const { shown, camera, size, emphasis, picked, gestures } = this;
    if (!shown || !camera) return nothing;
    const { drawing, key } = shown;
    const tabStop = (this.nodeOf(this.focused) ?? drawing.nodes[0])?.state?.name;
    const onScreen = { ...camera, width: size.width / camera.scale, height: size.height / camera.scale };
    const { x, y, width, height } = this.printing.isOn ? shown.bounds : onScreen;
    const draw = () => drawGraph(drawing, emphasis, { picked, tabStop });
    return html`<svg role="group" aria-label="States. Arrow keys go from state to state, Enter picks one, and Shift with an arrow key moves it."
        class="${this.chosenCamera ? "zoomed" : ""} ${drawing.routes.length > FEW_ARROWS ? "crowded" : ""}" width=${size.width} height=${size.height}
        viewBox="${x - width / 2} ${y - height / 2} ${width} ${height}" style=${this.printing.isOn ? `--drawn-width: ${width}; aspect-ratio: ${width} / ${height}` : nothing}
        @pointerdown=${gestures.press} @pointermove=${gestures.move} @pointerup=${gestures.release}
        @pointercancel=${gestures.cancel} @wheel=${this.onWheel} @keydown=${this.onKey}>
        ${guard([drawing, emphasis, picked, tabStop], draw)}${guard([key], () => drawKey(key))}
      </svg>`;
  }

  override firstUpdated(): void {
    // Chromium makes an SVG element with a focus listener a tab stop, so the root listens instead.
    this.renderRoot.addEventListener("focusin", (event) => this.onFocus(event as FocusEvent));
  }
}

customElements.define("pbisim-graph", GraphView);

declare global {
  interface HTMLElementTagNameMap {
    "pbisim-graph": GraphView;
  }
}
