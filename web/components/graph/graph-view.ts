import { html, LitElement, nothing, type PropertyValues } from "lit";
import { guard } from "lit/directives/guard.js";
import type { Graph, Pair, StateName } from "../../../wasm/protocol/index.ts";
import { distance, type Point } from "../../base/geometry/shapes.ts";
import { figureStyles } from "../../base/geometry/svg.ts";
import { inlineStyles, stateName } from "../../base/text/inline.ts";
import { controls } from "../../base/theme/controls.ts";
import type { Drawing, Places } from "../graph-layout/drawing.ts";
import { pageLayouts } from "../graph-layout/layout-queue.ts";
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
  zoomed,
} from "./camera.ts";
import { currentStates, type Emphasis } from "./emphasis.ts";
import { graphStyles } from "./graph-styles.ts";
import { drawMarks } from "./marks.ts";
import { transitionNear } from "./nearest.ts";

/** A press that travels fewer pixels than this is a click. */
const CLICK_SLACK = 4;
const KEY_STRIDE = 12;
/** With more arrows than this, pointing at a state fades those of the others. */
const FEW_ARROWS = 40;
const ARROWS = new Map<string, Point>([
  ["ArrowLeft", { x: -1, y: 0 }],
  ["ArrowRight", { x: 1, y: 0 }],
  ["ArrowUp", { x: 0, y: -1 }],
  ["ArrowDown", { x: 0, y: 1 }],
]);

interface Press {
  pointer: number;
  at: Point;
  /** Where the state, or else the camera, was when the press began. */
  origin: Point;
  state: StateName | undefined;
  dragging: boolean;
}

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

const stateAt = (event: Event): StateName | undefined =>
  (event.target as Element).closest("[data-state]")?.getAttribute("data-state") ?? undefined;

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
  private placing = false;
  private holdsCamera = false;
  private focused: StateName | undefined;
  private press: Press | undefined;
  private requested = "";
  private stateNames = "";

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
    if (changed.has("graph") || changed.has("places")) this.layOut(this.places ?? []);
    if (changed.has("graph")) this.outdated = this.layouts.owes(this.receive);
    this.ariaBusy = String(this.outdated);
    const isReshaped = changed.has("screen") && isAnotherShape(changed.get("screen"), this.screen);
    if (isReshaped) this.chosenCamera = undefined;
    if (!this.drawing || this.screen.width === 0) return;
    const { left, right } = this.emphasis;
    const wanted = new Set([
      ...currentStates(this.emphasis),
      ...(left?.targets ?? []),
      ...(right?.targets ?? []),
    ]);
    const { nodes } = this.drawing;
    const current = nodes.filter(({ state }) => state && wanted.has(state.name));
    // A neighbourhood is no overview, so it may as well be legible.
    const central = nodes.filter(
      ({ state }, index) =>
        state && (this.centres.length > 0 ? this.centres.includes(state.name) : index < 3),
    );
    const focus = current.length === 0 && this.isPartial ? central : current;
    const previous = changed.has("drawing") || isReshaped ? undefined : this.camera;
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
    if (!this.graph) return;
    const request = { graph: this.graph, places };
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
    this.outdated &&= this.layouts.owes(this.receive);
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
    const marked = (event.target as Element).closest("[data-transition]")?.getAttribute("data-transition");
    return marked ? Number(marked) : this.drawing && transitionNear(this.drawing, this.pointOf(event));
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

  private onPress(event: PointerEvent): void {
    if (event.button !== 0 || !event.isPrimary || !this.camera) return;
    const state = stateAt(event);
    const at = { x: event.clientX, y: event.clientY };
    this.press = {
      pointer: event.pointerId,
      at,
      origin: this.nodeOf(state) ?? this.camera,
      state,
      dragging: false,
    };
  }

  private onMove(event: PointerEvent): void {
    const { press, camera } = this;
    if (press?.pointer !== event.pointerId || !camera || event.buttons === 0) return;
    if (!press.dragging && distance(press.at, { x: event.clientX, y: event.clientY }) < CLICK_SLACK) return;
    press.dragging = true;
    (event.currentTarget as Element).setPointerCapture(event.pointerId);
    if (press.state === undefined) {
      this.chosenCamera = { ...camera, ...this.carried(press, event, -1) };
    } else if (this.places) {
      // The picture must not slide from under the pointer as its bounds change.
      this.chosenCamera = camera;
      this.layOut(this.placesWith(press.state, this.carried(press, event, 1)));
    }
  }

  private carried({ at, origin }: Press, event: PointerEvent, direction: 1 | -1): Point {
    const factor = direction / this.visibleScale;
    return { x: origin.x + (event.clientX - at.x) * factor, y: origin.y + (event.clientY - at.y) * factor };
  }

  private onRelease(event: PointerEvent): void {
    const { press } = this;
    if (press?.pointer !== event.pointerId) return;
    this.press = undefined;
    if (press.state !== undefined) {
      if (press.dragging) this.place(press.state, this.carried(press, event, 1));
      else this.pick(press.state);
    } else if (!press.dragging) {
      if (this.editing) this.reportSpot(event);
      const transition = this.emphasis.offer && this.transitionAt(event);
      if (transition !== undefined) this.emphasis.offer?.take({ transition });
      if (this.placing && this.picked !== undefined) this.place(this.picked, this.pointOf(event));
      this.unpick();
    }
  }

  private onInterrupt(): void {
    this.press = undefined;
    this.layOut(this.places ?? []);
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
    const node = this.press ? undefined : this.nodeOf(stateAt(event));
    this.focused = node?.state?.name;
    const shown = node && this.camera && revealing(this.camera, this.screen, node);
    if (shown && shown !== this.camera) this.chosenCamera = shown;
  }

  private renderHint() {
    if (this.picked === undefined) return nothing;
    const name = stateName(this.picked);
    if (this.placing) return html`<p class="hint"><span>Click where ${name} should go.</span></p>`;
    const startPlacing = () => {
      this.placing = true;
    };
    return html`<p class="hint">
      <span>Pick a state to compare with ${name}.</span>
      <button class="button small" ?hidden=${!this.isPartial} @click=${this.explore}>Look around it</button>
      <button class="button small" ?hidden=${!this.places} @click=${startPlacing}>Move it</button>
      <button class="button small" @click=${this.unpick}>Cancel</button>
    </p>`;
  }

  /** Says so when states are out of sight or too small to read, and offers the other view. */
  private renderReach({ nodes, bounds }: Drawing, camera: Camera) {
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
    const { drawing, camera, screen, emphasis, picked } = this;
    if (this.failed) return html`<p class="hint">This graph could not be laid out.</p>`;
    const waiting = this.outdated ? html`<p class="waiting">Drawing the graph…</p>` : nothing;
    if (!drawing || !camera) return waiting;
    const tabStop = (this.nodeOf(this.focused) ?? drawing.nodes[0])?.state?.name;
    const [width, height] = [screen.width / camera.scale, screen.height / camera.scale];
    return html`<svg role="group" aria-label="States. Arrow keys go from state to state, Enter picks one, and Shift with an arrow key moves it."
        class="${this.chosenCamera ? "zoomed" : ""} ${drawing.routes.length > FEW_ARROWS ? "crowded" : ""}" width=${screen.width} height=${screen.height}
        viewBox="${camera.x - width / 2} ${camera.y - height / 2} ${width} ${height}"
        @pointerdown=${this.onPress} @pointermove=${this.onMove} @pointerup=${this.onRelease}
        @pointercancel=${this.onInterrupt} @wheel=${this.onWheel} @keydown=${this.onKey}>
        ${guard([drawing, emphasis, picked, tabStop], () => drawMarks(drawing, emphasis, { picked, tabStop }))}
      </svg>${this.renderReach(drawing, camera)}${waiting}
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
