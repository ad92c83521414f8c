/** The fields of one transition. */
import { html, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { StateName } from "../../../wasm/protocol/index.ts";
import { icon } from "../../base/theme/icons.ts";
import type { Move, Term } from "./move-changes.ts";

const typedIn = (event: Event): string => (event.target as HTMLInputElement).value;

/** Whenever the number of targets changes, they start again from equal shares. */
export function sharedAmong(move: Move, states: StateName[]): Move {
  const weight = states.length > 1 ? `1/${states.length}` : "";
  return { ...move, terms: states.map((state) => ({ weight, state })) };
}

export function moveFields(move: Move, states: StateName[], change: (move: Move) => void): TemplateResult {
  const targets = move.terms.map(({ state }) => state);
  const row = (term: Term, index: number) => {
    const amend = (part: Partial<Term>) =>
      change({ ...move, terms: move.terms.with(index, { ...term, ...part }) });
    const choices = states.includes(term.state) ? states : [term.state, ...states];
    return html`<div class="term">
      <input aria-label="Weight ${index + 1}" placeholder="1" .value=${live(term.weight)} @input=${(event: Event) => amend({ weight: typedIn(event) })} />
      <select aria-label="Target ${index + 1}" @change=${(event: Event) => amend({ state: typedIn(event) })}>
        ${choices.map((state) => html`<option value=${state} .selected=${live(state === term.state)}>${state}</option>`)}
      </select>
      <button type="button" class="button quiet small" aria-label="Remove target ${index + 1}"
        @click=${() => change(sharedAmong(move, targets.toSpliced(index, 1)))}>${icon("no")}</button>
    </div>`;
  };
  const another = states.find((state) => !targets.includes(state)) ?? move.from;
  return html`<label>Action <input placeholder="none" .value=${live(move.action)}
      @input=${(event: Event) => change({ ...move, action: typedIn(event) })} /></label>
    ${move.terms.map(row)}
    <button type="button" class="button small" @click=${() => change(sharedAmong(move, [...targets, another]))}>${icon("plus")}Add a target</button>`;
}
