/** The rail in which a model is explored: the search for a state, and its matches. */
import { css, html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { count } from "../../../wasm/narration/phrases.ts";
import { valuationOf } from "../../../wasm/narration/valuations.ts";
import type { Graph, Outline, StateName } from "../../../wasm/protocol/index.ts";
import { stateName } from "../../base/text/inline.ts";
import type { Exploration } from "./exploration.ts";
import { moreButton, summaryOf } from "./state-details.ts";
import type { Switch } from "./tools.ts";

const LONGEST_EXAMPLE = 24;

const matchCount = ({ total }: Graph): string =>
  total === 0 ? "No state matches" : `${count(total, "state")} ${total === 1 ? "matches" : "match"}`;

function searchField(exploration: Exploration, go: (state: StateName) => void): TemplateResult {
  const { search, found, listsMatches } = exploration;
  const submit = (event: Event) => {
    event.preventDefault();
    exploration.takeFirstMatch(go);
  };
  const reopen = (graph: Graph) =>
    html`<button type="button" class="link rest" @click=${() => exploration.find(search)}>${matchCount(graph)}</button>`;
  return html`<form role="search" @submit=${submit}>
    <input type="search" aria-label="Find a state" placeholder="Find a state" autocomplete="off" autocapitalize="off" spellcheck="false"
      .value=${live(search)} @input=${({ target }: Event) => exploration.find((target as HTMLInputElement).value)} />
    <p class="muted" aria-live="polite">${found.problem || (found.graph && (listsMatches ? matchCount(found.graph) : reopen(found.graph))) || nothing}</p>
  </form>`;
}

function matchList(exploration: Exploration, go: (state: StateName) => void): unknown {
  const { graph } = exploration.found;
  if (!graph || graph.total === 0) return nothing;
  const rows = graph.states.map(
    (state) =>
      html`<li><button @click=${() => go(state.name)}>${stateName(state.name)} <span class="muted">${summaryOf(state)}</span></button></li>`,
  );
  return html`<div><ul class="matches" aria-label="Matches">${rows}</ul>
    ${moreButton(graph.total - rows.length, () => exploration.listMore())}</div>`;
}

/** What can be typed, shown by searches that work on this very model. */
function searchExamples(exploration: Exploration, { names }: Outline, graph: Graph | undefined): unknown {
  const values = graph?.states.find((state) => state.values)?.values?.split(", ");
  const action = names.actions.find((name) => name !== "");
  const examples: [string, string | undefined][] = [
    ["Name", valuationOf(names.states[0] ?? "") ? undefined : names.states[0]],
    ["Label", names.labels.findLast((name) => name !== "init")],
    ["Values", values?.slice(0, 2).join(" & ")],
    ["Action", action && `<${action}>`],
    ["Class", "#1"],
  ];
  const usable = examples.filter(([, search]) => search && search.length <= LONGEST_EXAMPLE);
  return html`<div class="examples"><p class="muted">Click a state for its details, or search:</p>
    <p class="chips">${usable.map(
      ([kind, search = ""]) =>
        html`<span><span class="kind">${kind}</span> <button class="chip" aria-label="Find ${search}" @click=${() => exploration.find(search)}><code>${search}</code></button></span>`,
    )}</p></div>`;
}

interface Explored {
  outline: Outline;
  graph: Graph | undefined;
  walkTo(state: StateName): void;
  /** Undefined if the graph has the whole model anyway. */
  wholeModel: Switch | undefined;
  quotient: Switch;
  /** Of the selected state. */
  details: TemplateResult | undefined;
}

function checkbox(label: string, title: string, own: Switch | undefined): unknown {
  if (!own) return nothing;
  return html`<label title=${title}><input type="checkbox" .checked=${own.isOn} @change=${own.toggle} />${label}</label>`;
}

export function explorer(exploration: Exploration, explored: Explored): TemplateResult {
  const { outline, graph, walkTo, wholeModel, quotient, details } = explored;
  const { listsMatches, found } = exploration;
  const isListing = listsMatches && found.graph?.total !== 0;
  const otherwise = details && !listsMatches ? details : searchExamples(exploration, outline, graph);
  return html`<div class="finder">${searchField(exploration, walkTo)}
      <div class="switches" ?hidden=${isListing}>
        ${checkbox("Whole model", "Also the states that the question does not reach", wholeModel)}
        ${checkbox("Quotient", "One state for each class, named after its first member", quotient)}
      </div>
    </div>
    ${isListing ? matchList(exploration, walkTo) : otherwise}`;
}

export const searchStyles = css`
  input[type="search"] {
    width: 100%; min-height: 2.2em; padding: 0 0.6em; border: 1px solid var(--line); border-radius: 0.45em; background: var(--card);
  }
  input::placeholder { color: var(--muted); }
  form p { margin-top: 0.35em; }
  form p:empty { margin: 0; }
  .matches { list-style: none; }
  .matches button {
    width: 100%; min-height: 24px; padding: 0.2em 0.4em; border: 0; border-radius: 0.4em; background: none; text-align: start; overflow-wrap: anywhere;
  }
  .matches button:hover { background: var(--neutral-fill); }
  .matches .muted { margin-inline-start: 0.4em; font-size: var(--small); }
  .examples .chips { gap: 0.3em 1em; margin-top: 0.3em; }
  @container (width > 44em) {
    .examples .chips { flex-direction: column; align-items: start; }
    .examples .kind { display: inline-block; width: 3.6em; }
  }
`;
