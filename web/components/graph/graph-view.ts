import { html, LitElement, nothing, type PropertyValues } from "lit";
import { guard } from "lit/directives/guard.js";
import type { Graph, Pair, StateName } from "../../../wasm/protocol/index.ts";
import type { Point } from "../../base/geometry/shapes.ts";
import { figureStyles } from "../../base/geometry/svg.ts";
import { inlineStyles } from "../../base/text/inline.ts";
import { controls } from "../../base/theme/controls.ts";
import { diagramOf } from "../graph-layout/diagram.ts";
import type { Drawing, Places } from "../graph-layout/drawing.ts";
import { pageLayouts } from "../graph-layout/layout-queue.ts";
import { quantised } from "../graph-layout/room.ts";
import { LinkedView } from "../highlighting/linked-view.ts";
import type { Spotlight } from "../highlighting/spotlight.ts";
import {
  automatic,
  type Camera,
  fitted,
  isAnotherShape,
  isLegible,
  revealing,
  type Screen,
  shows,
  statesToFrame,
  zoomed,
} from "./camera.ts";
import { currentStates, type Emphasis } from "./emphasis.ts";
import { PointerGestures, stateAt } from "./gestures.ts";
import { graphStyles } from "./graph-styles.ts";
import { drawGraph } from "./graph-svg.ts";
import { pickedHint, placingHint } from "./hints.ts";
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
export type Hit = { state: StateName } | { transition: number } | (Point & { others: Places });

declare global {
  interface HTMLElementEventMap {
    /** Only while the graph is being edited. */
    "pbisim-hit": CustomEvent<Hit>;
    /** The user wants to see the neighbourhood of this state. */
    "pbisim-explore": CustomEvent<StateName>;
    /** The user has picked two states. */
    "pbisim-pick": CustomEvent<Pair>;
    /** The user has moved a state; these are all the places to keep. */
    "pbisim-place": CustomEvent<Places>;
  }
}

/** A graph that can be zoomed and panned, and whose states can be picked and dragged. */
export class GraphView extends LitElement {
  static override properties = {
    graph: { attribute: false },
    places: { attribute: false },
    pickable: { attribute: false },
    editing: { type: Boolean, reflect: true },
    emphasis: { attribute: false },
    spotlight: { attribute: false },
    drawing: { state: true },
    failed: { state: true },
    outdated: { state: true },
    screen: { state: true },
    chosenCamera: { state: true },
    picked: { state: true },
    placing: { state: true },
    focused: { state: true },
  };

  static override styles = [controls, inlineStyles, figureStyles, graphStyles];

  graph: Graph | undefined;
  /** Without places, the states cannot be moved. */
  places: Places | undefined;
  /** Whether picking two states asks about them. */
  pickable = false;
  /** The states around which a neighbourhood was drawn. */
  centres: StateName[] = [];
  /** Clicks are passed on as `pbisim-hit`, and pick nothing. */
  editing = false;
  emphasis: Emphasis = {};
  spotlight: Spotlight | undefined;

  private readonly layouts = pageLayouts();
  private drawing: Drawing | undefined;
  private failed = false;
  /** The drawing is still that of an earlier graph. */
  private outdated = false;
  private screen: Screen = { width: 0, height: 0, unit: 1 };
  private camera: Camera | undefined;
  /** Set once the user zooms or pans. */
  private chosenCamera: Camera | undefined;
  private picked: StateName | undefined;
  /** The next click on the background moves the picked state there. */
  private placing = false;
  /** The next drawing keeps the camera, although its states differ. */
  private holdsCamera = false;
  private focused: StateName | undefined;
  /** As JSON: the last layout that was requested, and the states of the last one that arrived. */
  private requested = "";
  private stateNames = "";

  private readonly gestures = new PointerGestures({
    camera: () => this.camera,
    pixelsPerUnit: () => this.visibleScale,
    positionOf: (state) => this.nodeOf(state),
    pan: (camera) => {
      this.chosenCamera = camera;
    },
    dragState: (state, to) => this.dragState(state, to),
    dropState: (state, at) => this.place(state, at),
    clickState: (state) => this.pick(state),
    clickBackground: (event) => this.clickBackground(event),
    cancel: () => this.layOut(this.places ?? []),
  });

  private readonly resizing = new ResizeObserver(() => {
    const unit = Number.parseFloat(getComputedStyle(this).fontSize) / 14;
    this.screen = { width: this.clientWidth, height: this.clientHeight, unit };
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

  /** Shows everything; a second time, goes back to following the current states. */
  fit(): void {
    if (!this.drawing) return;
    const whole = fitted(this.drawing.bounds, this.screen);
    this.chosenCamera = JSON.stringify(whole) === JSON.stringify(this.camera) ? undefined : whole;
    this.camera = undefined;
    this.requestUpdate();
  }

  override willUpdate(changed: PropertyValues): void {
    if (changed.has("graph") || changed.has("places") || changed.has("screen"))
      this.layOut(this.places ?? []);
    if (changed.has("graph") || !this.drawing) this.outdated = this.layouts.isPending(this.receive);
    this.ariaBusy = String(this.outdated);
    const isResized = changed.has("screen") && isAnotherShape(changed.get("screen"), this.screen);
    if (isResized) this.chosenCamera = undefined;
    if (!this.drawing || this.screen.width === 0) return;
    const focus = statesToFrame(this.drawing, this.emphasis, this.isPartial ? this.centres : undefined);
    const previous = changed.has("drawing") || isResized ? undefined : this.camera;
    this.camera = this.chosenCamera ?? automatic(this.drawing.bounds, focus, this.screen, previous);
  }

  private get isPartial(): boolean {
    return this.graph !== undefined && this.graph.states.length < this.graph.total;
  }

  private explore(): void {
    this.dispatchEvent(new CustomEvent("pbisim-explore", { detail: this.picked }));
    this.unpick();
  }

  private layOut(places: Places): void {
    const { width, height, unit } = this.screen;
    if (!this.graph || width === 0) return;
    const room = quantised({ width: width / unit, height: height / unit });
    const request = { diagram: diagramOf(this.graph), places, room };
    const key = JSON.stringify(request);
    if (key !== this.requested) this.layouts.request(request, this.receive);
    this.requested = key;
  }

  private readonly receive = (drawing: Drawing | undefined): void => {
    const names = JSON.stringify(drawing?.nodes.flatMap(({ state }) => state?.name ?? []) ?? []);
    if (names !== this.stateNames) {
      if (!this.holdsCamera) this.chosenCamera = undefined;
      this.holdsCamera = false;
      this.unpick();
    }
    this.stateNames = names;
    this.drawing = drawing;
    this.failed = !drawing;
    this.outdated &&= this.layouts.isPending(this.receive);
  };

  private nodeOf(name: StateName | undefined) {
    return this.drawing?.nodes.find(({ state }) => state !== undefined && state.name === name);
  }

  private placesWith(state: StateName, { x, y }: Point): Places {
    const others = (this.places ?? []).filter((place) => place.state !== state);
    return [...others, { state, x: Math.round(x), y: Math.round(y) }];
  }

  private place(state: StateName, at: Point): void {
    if (!this.places) return;
    const detail = this.placesWith(state, at);
    this.dispatchEvent(new CustomEvent("pbisim-place", { detail, bubbles: true, composed: true }));
  }

  private pick(state: StateName): void {
    if (this.editing) this.report({ state });
    this.emphasis.offer?.take({ state });
    if (this.editing || this.emphasis.offer || !this.pickable) return;
    const first = this.picked;
    this.unpick();
    if (first === undefined) this.picked = state;
    else if (first !== state) {
      this.dispatchEvent(
        new CustomEvent("pbisim-pick", { detail: [first, state], bubbles: true, composed: true }),
      );
    }
  }

  private report(detail: Hit): void {
    this.dispatchEvent(new CustomEvent("pbisim-hit", { detail }));
  }

  /** A line is too thin to hit exactly, so a click counts for the nearest arrow within reach. */
  private transitionAt(event: PointerEvent): number | undefined {
    const hit = (event.target as Element).closest("[data-transition]")?.getAttribute("data-transition");
    return hit ? Number(hit) : this.drawing && transitionNear(this.drawing, this.pointOf(event));
  }

  private reportSpot(event: PointerEvent): void {
    const spot = this.pointOf(event);
    const transition = this.transitionAt(event);
    const others = (this.drawing?.nodes ?? []).flatMap(({ state, x, y }) =>
      state ? { state: state.name, x: Math.round(x), y: Math.round(y) } : [],
    );
    this.report(transition === undefined ? { ...spot, others } : { transition });
    // The new state must appear under the pointer.
    this.holdsCamera = transition === undefined;
    if (this.holdsCamera) this.chosenCamera = this.camera;
  }

  private unpick(): void {
    this.picked = undefined;
    this.placing = false;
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
    if (!this.places) return;
    // The picture must not slide from under the pointer as its bounds change.
    this.chosenCamera = this.camera;
    this.layOut(this.placesWith(state, to));
  }

  /** Arrows count as background, since they are too thin to be hit exactly. */
  private clickBackground(event: PointerEvent): void {
    if (this.editing) this.reportSpot(event);
    const transition = this.emphasis.offer && this.transitionAt(event);
    if (transition !== undefined) this.emphasis.offer?.take({ transition });
    if (this.placing && this.picked !== undefined) this.place(this.picked, this.pointOf(event));
    this.unpick();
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
    else if (event.key === "Escape") this.unpick();
    else if (!node?.state) return;
    else if (event.key === "Enter" || event.key === " ") this.pick(node.state.name);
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
    const shown = node && this.camera && revealing(this.camera, this.screen, node);
    if (shown && shown !== this.camera) this.chosenCamera = shown;
  }

  private renderHint() {
    if (this.picked === undefined) return nothing;
    if (this.placing) return placingHint(this.picked);
    const move = () => {
      this.placing = true;
    };
    return pickedHint(this.picked, {
      explore: this.isPartial ? () => this.explore() : undefined,
      move: this.places && move,
      cancel: () => this.unpick(),
    });
  }

  /** Offers the whole graph when states are out of sight, and a close-up when they are too small to read. */
  private renderZoomButton({ nodes, bounds }: Drawing, camera: Camera) {
    const states = nodes.filter(({ state }) => state);
    const hidden = states.filter((node) => !shows(camera, this.screen, node)).length;
    const wanted = currentStates(this.emphasis);
    const start = states.find(({ state }) => state && wanted.includes(state.name)) ?? states[0];
    if (!start || (hidden === 0 && isLegible(camera, this.screen))) return nothing;
    const change = () => {
      this.camera = undefined;
      if (hidden > 0) this.chosenCamera = fitted(bounds, this.screen);
      else if (this.chosenCamera && wanted.length > 0) this.chosenCamera = undefined;
      else this.chosenCamera = automatic(bounds, [start], this.screen);
    };
    return html`<button class="button small reach" @click=${change}>${hidden > 0 ? `Show all ${states.length}` : "Zoom in to read"}</button>`;
  }

  override render() {
    const { drawing, camera, screen, emphasis, picked, gestures } = this;
    if (this.failed) return html`<p class="hint">This graph could not be laid out.</p>`;
    const waiting = this.outdated ? html`<p class="waiting">Drawing the graph…</p>` : nothing;
    if (!drawing || !camera) return waiting;
    const tabStop = (this.nodeOf(this.focused) ?? drawing.nodes[0])?.state?.name;
    const [width, height] = [screen.width / camera.scale, screen.height / camera.scale];
    return html`<svg role="group" aria-label="States. Arrow keys go from state to state, Enter picks one, and Shift with an arrow key moves it."
        class="${this.chosenCamera ? "zoomed" : ""} ${drawing.routes.length > FEW_ARROWS ? "crowded" : ""}" width=${screen.width} height=${screen.height}
        viewBox="${camera.x - width / 2} ${camera.y - height / 2} ${width} ${height}"
        @pointerdown=${gestures.press} @pointermove=${gestures.move} @pointerup=${gestures.release}
        @pointercancel=${gestures.cancel} @wheel=${this.onWheel} @keydown=${this.onKey}>
        ${guard([drawing, emphasis, picked, tabStop], () => drawGraph(drawing, emphasis, { picked, tabStop }))}
      </svg>${this.renderZoomButton(drawing, camera)}${waiting}
      <div aria-live="polite">${this.renderHint()}</div>`;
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
