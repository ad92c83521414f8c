import { ChangeSet, type ChangeSpec, Text } from "@codemirror/state";
import { css, html, LitElement, nothing } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { move as describeMove } from "../../../wasm/narration/phrases.ts";
import type { Graph, StateName } from "../../../wasm/protocol/index.ts";
import { inlineStyles, message, sentence, stateName } from "../../base/text/inline.ts";
import { controls } from "../../base/theme/controls.ts";
import { type DataSource, failureMessage } from "../../state/document/data-source.ts";
import type { Emphasis } from "../graph/emphasis.ts";
import type { Hit } from "../graph/graph-view.ts";
import { placed } from "../text-edits/statements.ts";
import { addMove, changeMove, deleteMove, type Move, typedMove } from "./move-changes.ts";
import { moveFields, sharedAmong } from "./move-form.ts";
import { ParsedText, transitionsOf } from "./parsed-text.ts";
import { addState, deleteState, renameState } from "./state-changes.ts";

/** A move without an `id` is not in the text yet. */
type EditTarget = { state: StateName } | { move: Move; id?: number };

declare global {
  interface HTMLElementEventMap {
    /** Changes to the document's present text. */
    "pbisim-change": CustomEvent<ChangeSet>;
    "pbisim-history": CustomEvent<"undo" | "redo">;
    /** What the panel is about, for the graph to light. */
    "pbisim-subject": CustomEvent<Emphasis>;
  }
}

/** Edits the model from its graph. It changes nothing itself: each edit is a change to the text, for the editor. */
export class GraphEditingPanel extends LitElement {
  static override properties = {
    source: { attribute: false },
    graph: { attribute: false },
    target: { state: true },
    problem: { state: true },
  };

  static override styles = [
    controls,
    inlineStyles,
    css`
      section, form { display: grid; grid-template-columns: minmax(0, 1fr); align-content: start; gap: 0.55em; outline: none; }
      h3 { font-size: 1em; }
      label, .term, .buttons { display: flex; align-items: center; gap: 0.4em; }
      .term label { flex: 1; }
      .buttons { flex-wrap: wrap; }
      input, select { flex: 1; width: 0; min-height: 2em; padding: 0 0.4em; border: 1px solid var(--line); border-radius: 0.4em; background: var(--card); }
      form > .button { justify-self: start; }
      .button.move { display: block; padding-block: 0.2em; text-align: start; white-space: normal; }
      .problem { padding: 0.3em 0.6em; border-radius: 0.4em; background: var(--bad-fill); }
      footer { margin-top: 0.4em; padding-top: 0.6em; border-top: 1px solid var(--rule); }
    `,
  ];

  source: DataSource | undefined;
  graph: Graph | undefined;

  private target: EditTarget | undefined;
  private problem: string | undefined;
  /** The stage is inert while an undo mends a broken question, which takes the focus away. */
  private wantsFocus = false;

  /** The user has clicked something in the graph. */
  hit(hit: Hit): void {
    const { target } = this;
    if ("state" in hit && target && "move" in target && target.id === undefined) {
      const targets = new Set(target.move.terms.map(({ state }) => state)).add(hit.state);
      this.target = { move: sharedAmong(target.move, [...targets]) };
    } else if ("state" in hit) this.select(hit);
    else if ("transition" in hit) this.openMove(hit.transition);
    else this.addState(hit);
  }

  override willUpdate(changed: Map<string, unknown>): void {
    const { target } = this;
    // A transition's id holds for one version of the text only.
    if (changed.has("source") && target && "id" in target) this.target = { state: target.move.from };
    if (changed.has("graph") && target && "state" in target && !this.states.includes(target.state))
      this.target = undefined;
  }

  override updated(changed: Map<string, unknown>): void {
    const { target } = this;
    if (changed.has("source") && this.wantsFocus) {
      this.wantsFocus = false;
      if (document.activeElement === document.body) this.renderRoot.querySelector("section")?.focus();
    }
    if (!changed.has("target")) return;
    const left =
      target && "move" in target
        ? {
            states: [target.move.from],
            targets: target.move.terms.map(({ state }) => state),
            transitions: [target.id ?? -1],
          }
        : { states: target ? [target.state] : [] };
    this.emit("pbisim-subject", { left });
  }

  private get states(): StateName[] {
    return this.source?.outline.names.states ?? [];
  }

  /** Those that can stand in a sum. */
  private get distributions(): string[] {
    return this.source?.outline.names.distributions.filter((name) => name !== "init") ?? [];
  }

  private emit(type: string, detail: unknown): void {
    this.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true }));
  }

  private undoOrRedo(direction: "undo" | "redo"): void {
    this.wantsFocus = true;
    this.emit("pbisim-history", direction);
  }

  /** The control that had the focus is about to go, so the panel takes it. */
  private select(target: EditTarget | undefined): void {
    [this.target, this.problem] = [target, undefined];
    if (this.matches(":focus-within")) this.renderRoot.querySelector("section")?.focus();
  }

  /** `brought` are the states that the work may write, besides those that the text mentions. */
  private async withParsedText(
    brought: StateName[],
    work: (parsed: ParsedText, source: DataSource) => unknown,
  ): Promise<void> {
    const { source } = this;
    if (!source) return;
    try {
      const syntax = await source.syntax();
      const mentioned = syntax.statements.flatMap((statement) => [
        ...statement.mentions.map(({ state }) => state),
        ...transitionsOf(statement).flatMap(({ reaches, branches }) => [
          ...reaches,
          ...branches.map(({ name }) => name),
        ]),
      ]);
      const spelt = await source.speller.states([...mentioned, ...brought]);
      await work(new ParsedText(Text.of(source.text.split("\n")), syntax, spelt), source);
    } catch (error) {
      this.problem = failureMessage(error);
    }
  }

  /** The core reads the changed text first, so an edit that would break the model is refused in its words. */
  private edit(
    make: (parsed: ParsedText, source: DataSource) => ChangeSpec | Promise<ChangeSpec>,
    next: EditTarget | undefined,
    brought: StateName[] = [],
  ): void {
    void this.withParsedText(brought, async (parsed, source) => {
      const changes = ChangeSet.of(await make(parsed, source), parsed.text.length);
      const { usable, errors } = await source.dryRun(changes.apply(parsed.text).toString());
      if (!usable) throw new Error(`Not changed: ${errors[0]?.message}.`);
      if (!source.isCurrent()) return;
      this.emit("pbisim-change", changes);
      this.select(next);
    });
  }

  private openMove(id: number): void {
    void this.withParsedText([], (parsed) => this.select({ move: typedMove(parsed, id), id }));
  }

  private addState(spot?: Extract<Hit, { others: unknown }>): void {
    let number = 1;
    while ([...this.states, ...this.distributions].includes(`s${number}`)) number++;
    const state = `s${number}`;
    // The others are pinned where they are, or the new layout could put one on this very spot.
    const places = spot && [...spot.others, { state, x: Math.round(spot.x), y: Math.round(spot.y) }];
    this.edit(
      (parsed, { outline }) => [
        addState(parsed, state),
        places ? placed(parsed.text, outline, places, parsed.spelt) : [],
      ],
      { state },
      [state, ...(spot?.others ?? []).map((place) => place.state)],
    );
  }

  private renderState(state: StateName) {
    const rename = (event: Event) => {
      event.preventDefault();
      const name = this.renderRoot.querySelector("input")?.value.trim().normalize() ?? state;
      if (name !== state)
        this.edit((parsed) => renameState(parsed, state, name, this.distributions), { state: name }, [name]);
    };
    const remove = () =>
      this.edit((parsed, { outline }) => {
        const others = outline.places.filter((place) => place.state !== state);
        return [
          deleteState(parsed, state),
          others.length < outline.places.length ? placed(parsed.text, outline, others, parsed.spelt) : [],
        ];
      }, undefined);
    const moves = this.graph?.transitions.filter(({ from }) => from === state) ?? [];
    return html`<h3>The state ${stateName(state, "left")}</h3>
      <form @submit=${rename}><div class="term">${keyed(state, html`<label>Name <input value=${state} /></label>`)}
        <button class="button small">Rename</button></div></form>
      ${moves.map((move) => html`<button class="button small move" title="Change this move" @click=${() => this.openMove(move.id)}>${sentence(describeMove(move))}</button>`)}
      <div class="buttons">
        <button class="button small primary" @click=${() => this.select({ move: { from: state, action: "a", terms: [] } })}>Add a move</button>
        <button class="button small" title="With the moves from it and into it" @click=${remove}>Delete the state</button>
      </div>`;
  }

  private renderMove(move: Move, id: number | undefined) {
    const back = { state: move.from };
    const apply = (event: Event) => {
      event.preventDefault();
      if (move.terms.length === 0) this.problem = "A move needs a target: click a state.";
      else
        this.edit(
          async (parsed, { speller }) => {
            const arrow = `-${await speller.action(move.action)}->`;
            return id === undefined ? addMove(parsed, move, arrow) : changeMove(parsed, id, move, arrow);
          },
          back,
          [move.from, ...move.terms.map(({ state }) => state)],
        );
    };
    const change = (changed: Move) => {
      this.target = id === undefined ? { move: changed } : { move: changed, id };
    };
    return html`<h3>${id === undefined ? "A new move" : "A move"} of ${stateName(move.from, "left")}</h3>
      ${id === undefined ? html`<p class="muted">Click the states that it leads to.</p>` : nothing}
      <form @submit=${apply}>${moveFields(move, [...new Set([...this.states, ...this.distributions])], change)}
        <div class="buttons">
          <button class="button small primary">Apply</button>
          <button type="button" class="button small" @click=${() => this.select(back)}>Back</button>
          ${id === undefined ? nothing : html`<button type="button" class="button small" @click=${() => this.edit((parsed) => deleteMove(parsed, id), back)}>Delete the move</button>`}
        </div>
      </form>`;
  }

  override render() {
    const { target, problem } = this;
    const body = !target
      ? html`<p class="muted">Click an empty spot to add a state there, and a state or an arrow to change it. The text follows.</p>`
      : "move" in target
        ? this.renderMove(target.move, target.id)
        : this.renderState(target.state);
    return html`<section role="group" aria-label="Edit the model" tabindex="-1">${body}
      <div role="alert">${problem ? html`<p class="problem">${message(problem)}</p>` : nothing}</div>
      <footer class="buttons">
        <button class="button small" @click=${() => this.addState()}>Add a state</button>
        <button class="button small" @click=${() => this.undoOrRedo("undo")}>Undo</button>
        <button class="button small" @click=${() => this.undoOrRedo("redo")}>Redo</button>
      </footer>
    </section>`;
  }
}

customElements.define("pbisim-graph-editing", GraphEditingPanel);

declare global {
  interface HTMLElementTagNameMap {
    "pbisim-graph-editing": GraphEditingPanel;
  }
}
