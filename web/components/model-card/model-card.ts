import { css, html, LitElement, nothing, type PropertyValues } from "lit";
import type { Graph, StateName } from "../../../wasm/protocol/index.ts";
import { controls } from "../../base/theme/controls.ts";
import { icon } from "../../base/theme/icons.ts";
import { type DataSource, failureMessage } from "../../state/document/data-source.ts";
import { currentStates, type Emphasis } from "../graph/emphasis.ts";
import type { Spotlight } from "../highlighting/spotlight.ts";
import { loadExcerpt } from "./excerpt.ts";
import "../graph/graph-view.ts";
import "../graph-editing/panel.ts";
import type { GraphView, Hit } from "../graph/graph-view.ts";

const MOST_CENTRES = 8;

/** The model's graph in a card. Of a large model it shows the quotient, or what is near the current states. */
export class ModelCard extends LitElement {
  static override properties = {
    source: { attribute: false },
    emphasis: { attribute: false },
    spotlight: { attribute: false },
    onlyQuotient: { type: Boolean },
    picksPairs: { attribute: false },
    enlarged: { type: Boolean, reflect: true },
    alone: { type: Boolean },
    plain: { type: Boolean },
    editing: { state: true },
    edited: { state: true },
    quotient: { state: true },
    graph: { state: true },
    problem: { state: true },
  };

  static override styles = [
    controls,
    css`
      :host { display: grid; grid-template: minmax(0, 1fr) / minmax(0, 1fr); min-width: 0; min-height: 0; }
      header { display: flex; align-items: center; gap: 0.1em; padding: 0.35em 0.4em 0 1em; color: var(--muted); }
      slot { display: block; flex: 1; }
      :host([hidden]), :host([plain]) header button { display: none; }
      .card { border: 0; background: none; }
      .surface { display: flex; flex: 1; min-height: 0; }
      pbisim-graph-editing { flex: 0 0 19em; padding: 0.5em 0.9em; overflow: auto; border-inline-start: 1px solid var(--rule); }
      @container (max-width: 44em) {
        .surface { flex-direction: column; }
        pbisim-graph-editing { flex-basis: 45%; border: 0; border-top: 1px solid var(--rule); }
      }
      pbisim-graph { flex: 1; margin: 0 0.4em 0.4em; }
      p { padding: 0 1.1em 0.3em; font-size: 0.88em; }
    `,
  ];

  source: DataSource | undefined;
  emphasis: Emphasis = {};
  spotlight: Spotlight | undefined;
  onlyQuotient = false;
  /** Two states can be picked even where the text cannot be edited. */
  picksPairs = false;
  enlarged = false;

  /** Whether no other card is on show, which editing needs. */
  alone = false;
  /** Leaves out the tools, for presenting. */
  plain = false;

  private editing = false;
  /** What the editing panel is about. */
  private edited: Emphasis = {};
  private quotient = false;
  private graph: Graph | undefined;
  private problem = "";
  private centres: StateName[] = [];
  /** A state that the user has chosen as the centre. It holds while the picture's own centres are still `instead`. */
  private explored: { state: StateName; instead: string } | undefined;
  private latest = 0;

  override willUpdate(changed: PropertyValues): void {
    if ((changed.has("alone") && !this.alone) || !this.canEdit) this.editing = false;
    if (changed.has("source") && !this.isLarge) this.quotient = false;
    if (changed.has("source")) this.explored = undefined;
    if (changed.has("source") || changed.has("quotient") || this.needsOtherExcerpt()) void this.load();
  }

  private get canEdit(): boolean {
    return Boolean(this.source?.editable && this.source.holdsModel) && !this.quotient && !this.onlyQuotient;
  }

  private toggleEditing(): void {
    this.editing = !this.editing;
    if (this.editing) this.dispatchEvent(new Event("pbisim-graph-alone", { bubbles: true, composed: true }));
  }

  private get isLarge(): boolean {
    return (this.source?.outline.model.states ?? 0) > 30;
  }

  /** Whether the picture has moved on to a state that the drawn neighbourhood lacks. */
  private needsOtherExcerpt(): boolean {
    const { graph } = this;
    if (!graph || graph.quotient || graph.states.length === graph.total) return false;
    const drawn = new Set([
      ...graph.states.filter(({ cut }) => !cut).map(({ name }) => name),
      ...this.centres,
    ]);
    return this.wantedCentres().some((state) => !drawn.has(state));
  }

  private wantedCentres(): StateName[] {
    const { explored } = this;
    const current = currentStates(this.emphasis).slice(0, MOST_CENTRES);
    return explored?.instead === current.join() ? [explored.state] : current;
  }

  private explore({ detail: state }: CustomEvent<StateName>): void {
    this.explored = { state, instead: currentStates(this.emphasis).slice(0, MOST_CENTRES).join() };
    void this.load();
  }

  private async load(): Promise<void> {
    if (!this.source) return;
    const turn = ++this.latest;
    // After an edit, the emphasis may still name states of the previous model.
    this.centres = this.wantedCentres();
    const quotient = this.quotient || this.onlyQuotient;
    const { source } = this;
    try {
      const graph = await loadExcerpt(source, this.centres, quotient).catch((error: unknown) => {
        if (failureMessage(error) === undefined || this.centres.length === 0) throw error;
        return loadExcerpt(source, [], quotient);
      });
      if (turn === this.latest) [this.graph, this.problem] = [graph, ""];
    } catch (error) {
      if (turn === this.latest) this.problem = failureMessage(error) ?? "";
    }
  }

  private get view(): GraphView | null {
    return this.renderRoot.querySelector("pbisim-graph");
  }

  private note(): string {
    const { graph } = this;
    if (this.problem || !graph) return this.problem;
    const [drawn, total] = [graph.states.length, graph.total].map((amount) => amount.toLocaleString("en"));
    const things = graph.quotient ? "classes" : "states";
    if (graph.states.length < graph.total) {
      const centre = this.centres.length > 1 ? "the current states" : (this.centres[0] ?? "the start");
      return `Too large to draw whole: ${drawn} of ${total} ${things}, around ${centre}. Click a dashed one to go further.`;
    }
    if (graph.states.some(({ cut }) => cut)) return "Too many arrows to draw: dashed states have more.";
    return graph.quotient ? "One state for each class, named after its first member." : "";
  }

  private tool(name: Parameters<typeof icon>[0], label: string, action: () => void, pressed?: boolean) {
    return html`<button class="button small quiet" aria-label=${label} title=${label} aria-pressed=${pressed ?? nothing}
      @click=${action}>${icon(name)}</button>`;
  }

  override render() {
    const { source, graph } = this;
    const title = this.onlyQuotient || graph?.quotient ? "Quotient" : "Model";
    const note = this.note();
    const toggleQuotient = () => {
      this.quotient = !this.quotient;
    };
    const editing = this.editing && this.alone;
    const hit = ({ detail }: CustomEvent<Hit>) =>
      this.renderRoot.querySelector("pbisim-graph-editing")?.hit(detail);
    const light = ({ detail }: CustomEvent<Emphasis>) => {
      this.edited = detail;
    };
    const toggleSize = () => {
      this.enlarged = !this.enlarged;
    };
    return html`<div class="card">
      <header>
        <slot name="title"><h2>${title}</h2></slot>
        <button class="button small" ?hidden=${this.onlyQuotient || !this.isLarge} aria-pressed=${this.quotient}
          @click=${toggleQuotient}>Quotient</button>
        <button class="button small quiet" ?hidden=${!this.canEdit} aria-pressed=${editing} title="Edit the model on its graph"
          @click=${this.toggleEditing}>${icon("pencil")}Edit</button>
        ${this.tool("minus", "Zoom out", () => this.view?.zoom(0.8))}
        ${this.tool("plus", "Zoom in", () => this.view?.zoom(1.25))}
        ${this.tool("fit", "Fit the whole graph", () => this.view?.fit())}
        ${this.tool("enlarge", "Enlarge the graph", toggleSize, this.enlarged)}
      </header>
      ${note ? html`<p class="muted">${note}</p>` : nothing}
      <div class="surface">
      <pbisim-graph ?editing=${editing} @pbisim-hit=${hit} @pbisim-explore=${this.explore} .graph=${graph} .centres=${this.centres} .emphasis=${editing ? this.edited : this.emphasis} .spotlight=${this.spotlight}
        .pickable=${this.picksPairs || (source?.editable ?? false)} .places=${graph?.quotient ? undefined : source?.outline.places}></pbisim-graph>
      ${editing ? html`<pbisim-graph-editing .source=${source} .graph=${graph} @pbisim-subject=${light}></pbisim-graph-editing>` : nothing}
      </div>
    </div>`;
  }
}

customElements.define("pbisim-model", ModelCard);
