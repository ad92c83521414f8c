/** What the graph tells the user to do next, once a state has been picked. */
import { html, type TemplateResult } from "lit";
import type { StateName } from "../../../wasm/protocol/index.ts";
import { stateName } from "../../base/text/inline.ts";

/** The button of an undefined action is hidden. */
interface PickedActions {
  explore: (() => void) | undefined;
  move: (() => void) | undefined;
  cancel(): void;
}

export function pickedHint(state: StateName, { explore, move, cancel }: PickedActions): TemplateResult {
  return html`<p class="hint">
    <span>Pick a state to compare with ${stateName(state)}.</span>
    <button class="button small" ?hidden=${!explore} @click=${explore}>Look around it</button>
    <button class="button small" ?hidden=${!move} @click=${move}>Move it</button>
    <button class="button small" @click=${cancel}>Cancel</button>
  </p>`;
}

export function placingHint(state: StateName): TemplateResult {
  return html`<p class="hint"><span>Click where ${stateName(state)} should go.</span></p>`;
}
