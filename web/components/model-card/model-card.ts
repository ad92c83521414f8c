import { html, LitElement, nothing, type PropertyValues } from "lit";
import { guard } from "lit/directives/guard.js";
import type { Pair, StateName } from "../../../wasm/protocol/index.ts";
import { inlineStyles } from "../../base/text/inline.ts";
import { withNumerals } from "../../base/text/numerals.ts";
import { controls } from "../../base/theme/controls.ts";
import { isPrinting, Printing } from "../../base/theme/printing.ts";
import type { DataSource } from "../../state/document/data-source.ts";
import { isAnotherShape, screenOf } from "../graph/camera.ts";
import { ascending, type Emphasis } from "../graph/emphasis.ts";
import "../graph/graph-view.ts";
import "../graph-editing/panel.ts";
import type { GraphView, Hit } from "../graph/graph-view.ts";
import { LinkedView } from "../highlighting/linked-view.ts";
import type { Spotlight } from "../highlighting/spotlight.ts";
import { cardStyles } from "./card-styles.ts";
import { type ExcerptRequest, isComplete, MOST_STATES } from "./excerpt.ts";
import { ExcerptLoader } from "./excerpt-loader.ts";
import { Exploration } from "./exploration.ts";
import { extentNote, type Surface, surfaceOf } from "./extent.ts";
import { type Focus, focusOf } from "./neighbourhood.ts";
import { overviewStyles } from "./overview.ts";
import { detailsStyles, type StateActions, stateDetails, stateStrip } from "./state-details.ts";
import { explorer, searchStyles } from "./state-search.ts";
import { type Switch, tools } from "./tools.ts";

/** Up to this many states, only the rail offers the quotient. */
const FEW_STATES = 30;
/** Up to this many transitions, each has an arrow of its own, as in the books. */
const FEW_TRANSITIONS = 30;
const NO_TAGS = { blocks: false, classes: false };
/** A graph that has never been on screen is drawn for a laptop's stage. */
const USUAL_SURFACE = surfaceOf({ width: 680, height: 420, unit: 1 }, 14);

declare global {
  interface HTMLElementEventMap {
    /** The user has picked two states. */
    "pbisim-pick": CustomEvent<Pair>;
  }
}

/** The model's graph with its tools: as much of it as can be read, and a rail in which to explore or edit it. */
export class ModelCard extends LitElement {
  static override properties = {
    source: { attribute: false },
    emphasis: { attribute: false },
    spotlight: { attribute: false },
    onlyQuotient: { type: Boolean },
    picksPairs: { attribute: false },
    alone: { type: Boolean },
    plain: { type: Boolean },
    hidesClasses: { type: Boolean },
    isHidden: { type: Boolean, attribute: "hidden" },
    surface: { state: true },
    hasOwnRail: { state: true },
    editing: { state: true },
    edited: { state: true },
    quotient: { state: true },
    wholeModel: { state: true },
    extent: { state: true },
    visited: { state: true },
  };

  static override styles = [controls, inlineStyles, cardStyles, overviewStyles, detailsStyles, searchStyles];

  source: DataSource | undefined;
  emphasis: Emphasis = {};
  spotlight: Spotlight | undefined;
  onlyQuotient = false;
  /** Two states can be picked even where the text cannot be edited. */
  picksPairs = false;
  /** Whether it has the whole stage, and so a rail. */
  alone = false;
  /** Leaves out the tools, for presenting and in a figure. */
  plain = false;
  /** Leaves out the tools that lead to the quotient or to a state's class, for an exercise or a game. */
  hidesClasses = false;

  private isHidden = false;
  private surface: Surface | undefined;
  /** The rail is open although no stage has made room for it, as in an exercise. */
  private hasOwnRail = false;
  private editing = false;
  /** What the editing panel is about. */
  private edited: Emphasis = {};
  private quotient = false;
  /** Also what the question does not reach. */
  private wholeModel = false;
  private extent: ExcerptRequest["extent"] = "legible";
  /** Where the user has gone. It holds until the picture moves on. */
  private visited: Focus | undefined;
  /** As JSON: the latest emphasis's focus and reach. */
  private focusKey = "";
  private reachKey = "";
  /** Once a picture has shown classes the states keep the room for them, so that later steps move nothing. */
  private tags = NO_TAGS;
  /** Likewise, the arrows stay apart between the turns of a game. */
  private hasOffered = false;

  private readonly loader = new ExcerptLoader(this);
  private readonly exploration = new Exploration(this);
  private readonly resizing = new ResizeObserver(() => this.measure());

  constructor() {
    super();
    new LinkedView(this);
    new Printing(this, () => this.performUpdate());
  }

  override connectedCallback(): void {
    super.connectedCallback();
    if (this.hasUpdated) this.firstUpdated();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.resizing.disconnect();
  }

  protected override performUpdate(): void {
    withNumerals(this.source?.outline, () => super.performUpdate());
  }

  override firstUpdated(): void {
    const surface = this.renderRoot.querySelector(".surface");
    if (surface) this.resizing.observe(surface);
  }

  /** While it is hidden, a step costs nothing. Another question or document is still drawn, to be ready. */
  override shouldUpdate(changed: PropertyValues): boolean {
    const isStep = changed.size === 1 && changed.has("emphasis");
    return !(this.isHidden && isStep && JSON.stringify(this.emphasis.reach ?? []) === this.reachKey);
  }

  override willUpdate(changed: PropertyValues): void {
    const { source, emphasis } = this;
    if (!this.hasRail || !this.canEdit) this.editing = false;
    if (this.alone) this.hasOwnRail = false;
    if (!source) return;
    const before: DataSource | undefined = changed.get("source");
    const focus = focusOf(emphasis);
    const [focusKey, reachKey] = [JSON.stringify(focus), JSON.stringify(emphasis.reach ?? [])];
    const isOtherModel = before !== undefined && before.outline.model.states !== source.outline.model.states;
    if (isOtherModel || focusKey !== this.focusKey) this.visited = undefined;
    // A graph that is kept whole for the sake of a drag might be too small to read in another room.
    const isResized =
      changed.has("surface") &&
      isAnotherShape(changed.get("surface")?.room, (this.surface ?? USUAL_SURFACE).room);
    if (isOtherModel || reachKey !== this.reachKey || (isResized && this.extent === "whole"))
      this.extent = "legible";
    if (before || reachKey !== this.reachKey || changed.has("alone"))
      [this.tags, this.hasOffered] = [NO_TAGS, false];
    this.hasOffered = !this.alone && (this.hasOffered || emphasis.offer !== undefined);
    if (isOtherModel || (!this.hasRail && !this.isLarge)) this.quotient = false;
    if (changed.get("alone") && !this.alone) this.exploration.select(undefined);
    if (emphasis.offer && this.exploration.selected !== undefined) this.exploration.select(undefined);
    [this.focusKey, this.reachKey] = [focusKey, reachKey];
    this.tags = {
      blocks: this.tags.blocks || emphasis.classes !== undefined,
      classes: this.tags.classes || emphasis.showsClasses === true,
    };

    // A change of view changes the size, and the graph should be laid out only for the new one.
    const awaitsSize = !this.isHidden && ["alone", "isHidden", "plain"].some((name) => changed.has(name));
    if (awaitsSize) void this.updateComplete.then(() => this.measure(true));
    else this.loader.want(this.excerptRequest(source, focus));
    this.exploration.load(source, emphasis.variant);
    this.ariaBusy = String(awaitsSize || this.loader.isBusy || this.exploration.isBusy);
  }

  override updated(changed: PropertyValues): void {
    if (changed.has("visited")) this.view?.reveal(this.visited?.states[0]);
    this.dispatchEvent(new CustomEvent("pbisim-drawn", { detail: this.loader.excerpt }));
  }

  private excerptRequest(source: DataSource, pictured: Focus): ExcerptRequest {
    const quotient = this.quotient || this.onlyQuotient;
    const reach = this.editing || (this.wholeModel && this.hasRail) ? undefined : this.emphasis.reach;
    const { classes } = this.tags;
    const variant = quotient || classes ? this.emphasis.variant : undefined;
    const { room, roomBesideOverview } = this.surface ?? USUAL_SURFACE;
    return {
      source,
      scope: { quotient, classes, ...(variant && { variant }), ...(reach && { reach }) },
      style: {
        tags: this.tags,
        // To be clicked, each transition needs an arrow of its own.
        bundles: source.outline.model.transitions > FEW_TRANSITIONS && !this.editing && !this.hasOffered,
        scheduled: quotient || this.editing ? undefined : this.emphasis.scheduled,
      },
      // A weak answer runs through several states, and its sentence has their short names.
      sparesKey: this.emphasis.variant === "weak" && !this.alone,
      // A class has the transitions of its first member only.
      focus: this.visited ?? (quotient ? { ...pictured, transitions: [], targets: [] } : pictured),
      extent: this.editing ? "whole" : this.extent,
      room,
      roomBesideOverview,
    };
  }

  private measure(isAwaited = false): void {
    const element = this.renderRoot.querySelector<HTMLElement>(".surface");
    const screen = element && !isPrinting() ? screenOf(element) : undefined;
    const surface =
      element && screen && surfaceOf(screen, Number.parseFloat(getComputedStyle(element).fontSize));
    if (surface && JSON.stringify(surface) !== JSON.stringify(this.surface)) this.surface = surface;
    else if (isAwaited) this.requestUpdate();
  }

  private get view(): GraphView | null {
    return this.renderRoot.querySelector("pbisim-graph");
  }

  /** A small model is loaded whole, so its graph and its quotient agree on which classes are reached. */
  private get coloured(): Emphasis {
    const { emphasis, source } = this;
    const states = this.loader.excerpt?.loaded.states;
    const isSmall = source !== undefined && source.outline.model.states <= MOST_STATES;
    if (emphasis.leading || !emphasis.reach || !emphasis.showsClasses || !isSmall || !states) return emphasis;
    return { ...emphasis, leading: ascending(states.map((state) => state.class)) };
  }

  private get hasRail(): boolean {
    return (this.alone || this.hasOwnRail) && !this.plain && !this.hidesClasses;
  }

  private get canEdit(): boolean {
    return Boolean(this.source?.editable && this.source.holdsModel) && !this.quotient && !this.onlyQuotient;
  }

  private get canCompare(): boolean {
    return this.picksPairs || (this.source?.editable ?? false);
  }

  private get isLarge(): boolean {
    return (this.source?.outline.model.states ?? 0) > FEW_STATES;
  }

  /** Asks for the Graph view, and resolves once the rail is there. */
  private async openRail(): Promise<void> {
    if (!this.alone) this.dispatchEvent(new Event("pbisim-graph-alone", { bubbles: true, composed: true }));
    await new Promise((resume) => setTimeout(resume));
    this.hasOwnRail = !this.alone;
    await this.updateComplete;
  }

  private async toggleEditing(): Promise<void> {
    this.exploration.select(undefined);
    if (!this.hasRail) await this.openRail();
    this.editing = !this.editing;
  }

  private async startSearch(): Promise<void> {
    this.exploration.select(undefined);
    this.editing = false;
    await this.openRail();
    this.renderRoot.querySelector<HTMLElement>("[type=search]")?.focus();
  }

  /** Brings a state and its moves into the picture. */
  private readonly visit = (state: StateName | undefined, from?: StateName): void => {
    if (state === undefined) return;
    this.visited = { states: [state], transitions: [], targets: [], isChosen: true, from };
    if (this.extent === "whole with overview") this.extent = "legible";
  };

  /** Follows the selection. The control that was pressed is about to go, so the rail takes the focus. */
  private afterWalk(): void {
    this.visit(this.exploration.selected, this.exploration.previous);
    this.renderRoot.querySelector<HTMLElement>(".rail")?.focus();
  }

  private readonly walkTo = (state: StateName): void => {
    this.exploration.walkTo(state);
    this.afterWalk();
  };

  private onHit({ detail: hit }: CustomEvent<Hit>): void {
    const { exploration, emphasis } = this;
    const { selected, next } = exploration;
    if (this.editing) this.renderRoot.querySelector("pbisim-graph-editing")?.hit(hit);
    else if (emphasis.offer) {
      if (!("others" in hit)) emphasis.offer.take("state" in hit ? hit : { transition: hit.transition });
    } else if (!("state" in hit)) {
      if (next === "place" && selected !== undefined) this.view?.place(selected, hit);
      exploration.select(undefined);
    } else if (hit.state === selected) exploration.select(undefined);
    else if (next === "compare" && selected !== undefined) {
      exploration.select(this.hasRail ? hit.state : undefined);
      const detail = [selected, hit.state];
      this.dispatchEvent(new CustomEvent("pbisim-pick", { detail, bubbles: true, composed: true }));
    } else this.clickState(hit.state);
  }

  /** In a typed model that is all on show, two clicks compare two states. In any other, clicks walk on. */
  private clickState(state: StateName): void {
    const { exploration } = this;
    const { excerpt } = this.loader;
    if (this.picksPairs || (this.source?.holdsModel && !excerpt?.hasOverview)) {
      exploration.select(state);
      if (this.canCompare) exploration.expect("compare");
      return;
    }
    exploration.walkTo(state);
    if (excerpt?.shown.graph.states.some(({ name, cut }) => name === state && cut))
      this.visit(state, exploration.previous);
  }

  private onKey(event: KeyboardEvent): void {
    if (event.key !== "Escape" || this.exploration.selected === undefined) return;
    this.exploration.select(undefined);
    event.stopPropagation();
  }

  /** Many buttons go away once they are pressed. A user of the keyboard then continues on the graph. */
  private async keepFocus({ detail: clicks }: MouseEvent): Promise<void> {
    const { selected } = this.exploration;
    if (clicks > 0) return;
    await new Promise((resume) => setTimeout(resume));
    if (document.activeElement === document.body) this.view?.focusState(selected);
  }

  private stateActions(state: StateName): StateActions {
    const openDetails = () => void this.openRail().then(() => this.walkTo(state));
    return {
      walkTo: this.walkTo,
      walkBack: () => {
        this.exploration.walkBack();
        this.afterWalk();
      },
      openDetails: this.onlyQuotient || this.plain || this.hidesClasses ? undefined : openDetails,
      canCompare: this.canCompare,
      hidesClass: this.hidesClasses,
      leading: this.coloured.leading,
      canMove: this.loader.excerpt?.shown.graph.states.some(({ name }) => name === state) ?? false,
    };
  }

  private showAll(): void {
    const { excerpt } = this.loader;
    if (excerpt?.hasOverview && isComplete(excerpt.loaded)) this.extent = "whole with overview";
    this.view?.fit();
  }

  private get quotientSwitch(): Switch {
    const toggle = () => {
      this.quotient = !this.quotient;
    };
    return { isOn: this.quotient, toggle };
  }

  private renderTools() {
    const { hasRail, editing } = this;
    const explores = !this.onlyQuotient && !this.hidesClasses;
    const closeRail = () => {
      this.hasOwnRail = false;
    };
    return tools({
      areAlwaysShown: hasRail,
      quotient: this.isLarge && !hasRail && explores ? this.quotientSwitch : undefined,
      editing: this.canEdit ? { isOn: editing, toggle: () => this.toggleEditing() } : undefined,
      zoom: (factor) => this.view?.zoom(factor),
      showAll: () => this.showAll(),
      search: explores ? () => this.startSearch() : undefined,
      closeRail: this.hasOwnRail ? closeRail : undefined,
    });
  }

  private renderRail(source: DataSource) {
    const { exploration, wholeModel, walkTo } = this;
    const { selected } = exploration;
    const light = ({ detail }: CustomEvent<Emphasis>) => {
      this.edited = detail;
    };
    const graph = this.loader.excerpt?.loaded;
    if (this.editing)
      return html`<pbisim-graph-editing .source=${source} .graph=${graph} @pbisim-subject=${light}></pbisim-graph-editing>`;
    const { outline } = source;
    const hidesStates =
      this.emphasis.reach && graph && (graph.quotient || graph.total < outline.model.states);
    const toggle = () => {
      this.wholeModel = !wholeModel;
    };
    return explorer(exploration, {
      outline,
      graph,
      walkTo,
      wholeModel: hidesStates || wholeModel ? { isOn: wholeModel, toggle } : undefined,
      quotient: this.quotientSwitch,
      details:
        selected === undefined ? undefined : stateDetails(selected, exploration, this.stateActions(selected)),
    });
  }

  private renderExtent() {
    const { excerpt } = this.loader;
    if (!excerpt?.hasOverview) return nothing;
    const zoomIn = () => {
      this.extent = "legible";
    };
    const actions = { visit: this.visit, showAll: () => this.showAll(), zoomIn };
    return guard([excerpt], () => extentNote(excerpt, actions));
  }

  override render() {
    const { source, loader, editing, hasRail } = this;
    const { excerpt, problem, isOutdated } = loader;
    const printed = isPrinting() ? loader.onPaper : undefined;
    const { selected } = this.exploration;
    const notice = problem || (isOutdated && loader.isBusy ? "Drawing the graph…" : "");
    // A stage that has no caption for the graph wants the room for the picture.
    const isBare = !hasRail && this.childElementCount > 0 && !this.querySelector("h2");
    const keepWhole = () => {
      if (this.extent === "legible") this.extent = "whole";
    };
    const strip =
      selected === undefined || hasRail
        ? nothing
        : stateStrip(selected, this.exploration, this.stateActions(selected));
    return html`<div class="card" @keydown=${this.onKey} @click=${this.keepFocus}>
      <div class="picture">
        <header class=${isBare ? "bare" : nothing}><slot name="title"></slot>${this.plain ? nothing : this.renderTools()}<div aria-live="polite">${strip}</div></header>
        <div class="surface ${this.surface?.isOverviewBeside ? "beside" : ""} ${notice ? "outdated" : ""}">
          <pbisim-graph ?editing=${editing} .laidOut=${printed ?? excerpt?.shown} .keepsPlaces=${excerpt?.isWhole === true && !excerpt.loaded.quotient}
            .emphasis=${editing ? this.edited : this.coloured} .spotlight=${this.spotlight} .picked=${selected}
            @pbisim-hit=${this.onHit} @pbisim-place=${keepWhole}></pbisim-graph>
          ${printed ? nothing : this.renderExtent()}${notice ? html`<p class="notice">${notice}</p>` : nothing}
        </div>
      </div>
      ${hasRail && source ? html`<div class="rail" role="group" aria-label="Explore the model" tabindex="-1">${this.renderRail(source)}</div>` : nothing}
    </div>`;
  }
}

customElements.define("pbisim-model", ModelCard);
