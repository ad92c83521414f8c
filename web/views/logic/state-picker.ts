/** Starts a "why?" at any state. */
import { html, nothing, type TemplateResult } from "lit";
import type { Round, StateName, StateSet } from "../../../wasm/protocol/index.ts";
import { stateName } from "../../base/text/inline.ts";
import { list } from "../common/parts.ts";
import type { Panel } from "../common/picture.ts";
import type { WhyContext } from "./explanation.ts";
import { goTo } from "./why.ts";
import { stateSubject } from "./why-state.ts";

const MOST_CHIPS = 16;
const FEW_CHIPS = 6;
const MOST_OFFERED = 200;

/** Kept for as long as the list is, since a large model has a million entries. */
const sets = new WeakMap<StateName[], Set<StateName>>();

/** Nothing if the core has listed only some of the states. */
export function membersOf({ states, count }: StateSet): ReadonlySet<StateName> | undefined {
  if (states.length < count) return undefined;
  if (!sets.has(states)) sets.set(states, new Set(states));
  return sets.get(states);
}

function statePicker(
  whyContext: WhyContext,
  about: { node: number; rounds: Round[] },
  satisfying: StateSet,
): TemplateResult {
  const { source, whyState, ask } = whyContext;
  const { names, model } = source.outline;
  const start = (state: StateName) => goTo(whyContext, [{ ...about, subject: stateSubject(state) }]);
  const chip = (state: StateName, holds: boolean) =>
    html`<button class="chip ${holds ? "good" : ""}" aria-pressed=${whyState.trail.at(-1)?.subject.name === state}
      @click=${() => start(state)}>${holds ? "✓" : "✗"} ${stateName(state)}</button>`;
  const group = (chips: TemplateResult[]) => list(chips, { kind: "chips", label: "Ask why of a state" });
  if (model.states <= MOST_CHIPS)
    return group(names.states.map((state) => chip(state, satisfying.states.includes(state))));

  const typed = async ({ target }: Event) => {
    const name = (target as HTMLInputElement).value.trim();
    if (name === "") return;
    // Only the core knows all the names of a large model.
    const graph = await source.graph({ around: [name], limit: 1 }).catch(() => undefined);
    if (graph?.states.some((state) => state.name === name)) start(name);
    else ask({ ...whyState, unknown: name });
  };
  return html`${group(satisfying.states.slice(0, FEW_CHIPS).map((state) => chip(state, true)))}
    <p class="asking"><input aria-label="Any state" placeholder="any state" list="any-state" autocomplete="off" autocapitalize="off" spellcheck="false" @change=${typed} />
    <datalist id="any-state">${names.states.slice(0, MOST_OFFERED).map((name) => html`<option value=${name}></option>`)}</datalist>
    ${whyState.unknown === undefined ? nothing : html`<span role="alert">There is no state <code>${whyState.unknown}</code>.</span>`}</p>`;
}

export function pickerPanel(
  whyContext: WhyContext,
  about: { node: number; rounds: Round[] },
  satisfying: StateSet,
): Panel {
  return {
    name: "Ask why of a state",
    heading: "Ask why of",
    kind: "prose",
    brief: statePicker(whyContext, about, satisfying),
  };
}
