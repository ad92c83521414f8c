/** Sets a scene out: its large picture, and the rail beside it. */
import { css, html, nothing, type TemplateResult } from "lit";
import { icon } from "../base/theme/icons.ts";
import "../components/model-card/model-card.ts";
import type { Emphasis } from "../components/graph/emphasis.ts";
import type { Spotlight } from "../components/highlighting/spotlight.ts";
import type { DataSource } from "../state/document/data-source.ts";
import type { View } from "../state/document/view.ts";
import type { Link, Panel, Scene } from "../views/common/picture.ts";
import type { Arrangement, Placed } from "./arrangement.ts";

export interface ShownScene extends Placed {
  scene: Scene;
  emphasis: Emphasis;
  view: View;
}

interface Setting {
  source: DataSource;
  spotlight: Spotlight;
  arrangement: Arrangement;
  /** The graph has no tools. */
  plain: boolean;
  hidesClasses: boolean;
  /** Changes the arrangement, and draws the stage again. */
  rearrange(change: () => void): void;
}

function caption(
  { main, isSwapped, view, scene }: ShownScene,
  { arrangement, rearrange }: Setting,
): TemplateResult {
  const isPinned = arrangement.isPinned && isSwapped;
  const pin = html`<button class="button small quiet" aria-pressed=${isPinned} title="Keep this picture from step to step"
    @click=${() => rearrange(() => arrangement.pin(main.name))}>${icon("pin")}Pin</button>`;
  const back = html`<button class="button small quiet" aria-label="Back to the main picture" title="Back to the main picture"
    @click=${() => rearrange(() => arrangement.show(undefined))}>${icon("no")}</button>`;
  const own = scene.back
    ? html`<button class="button small" @click=${() => rearrange(() => scene.back?.follow())}>${icon("previous")}${scene.back.label}</button>`
    : nothing;
  return html`<div class="caption" slot=${main.withModel ? "title" : nothing}>${main.title === nothing ? nothing : html`<h2>${main.title ?? main.name}</h2>`}
    ${isSwapped ? [view === "steps" ? pin : nothing, back] : own}</div>`;
}

/** The model's graph stays in the page while it is hidden, so that it need not be laid out again. */
export function largePicture(shown: ShownScene, setting: Setting): TemplateResult {
  const { main, body, emphasis, view } = shown;
  const { source, spotlight, arrangement, plain, hidesClasses, rearrange } = setting;
  const showAll = ({ target }: Event) => {
    if (!(target as Element).matches(".more")) return;
    rearrange(() => {
      arrangement.showsAll = true;
    });
  };
  const content = html`<div class="card main ${main.kind ?? ""}" data-panel=${main.withModel ? "Beside the model" : main.name}>${main.withModel ? nothing : caption(shown, setting)}
    <div class="body" tabindex="-1" @click=${showAll}>${body}</div></div>`;
  return html`<pbisim-model ?hidden=${!main.withModel} ?alone=${view === "graph"} ?plain=${plain} ?hidesClasses=${hidesClasses}
      .source=${source} .emphasis=${emphasis} .spotlight=${spotlight}>${main.withModel ? caption(shown, setting) : nothing}</pbisim-model>
    ${body === undefined && main.withModel ? nothing : content}`;
}

/** What the rail offers by name alone. With `isMenu`, there is no rail, and that is every panel. */
export function linksOf({ rail, scene }: ShownScene, show: (name: string) => void, isMenu: boolean): Link[] {
  const panels = rail.filter(({ brief }) => isMenu || brief === undefined);
  return [...panels.map(({ name }) => ({ label: name, follow: () => show(name) })), ...(scene.links ?? [])];
}

export function rail(shown: ShownScene, show: (name: string) => void): TemplateResult {
  const entry = ({ name, heading, brief, kind }: Panel) =>
    html`<div class="card entry ${kind ?? ""}" data-panel=${name} @click=${({ target }: Event) => (target as Element).matches(".more, [data-folded] h2") && show(name)}>
      <div class="caption"><h2>${heading ?? name}</h2>
        <button class="button small quiet swap" aria-label="Enlarge: ${name}" title="Show it large" @click=${() => show(name)}>${icon("enlarge")}</button></div>
      <div class="body" tabindex="-1">${brief}</div></div>`;
  const links = linksOf(shown, show, false);
  const isWhy = shown.view === "answer";
  const buttons = links.map(
    ({ label, follow }) =>
      html`<button class=${isWhy ? "link" : "button small"} @click=${follow}>${label}</button>`,
  );
  const further = html`<div class="further ${isWhy ? "why" : ""}">${isWhy ? html`<h2>Go further</h2>` : nothing}${buttons}</div>`;
  return html`<div class="rail ${shown.scene.wideRail ? "wide" : ""}" role="group" aria-label="Rail" tabindex="-1">
    ${shown.rail.filter(({ brief }) => brief !== undefined).map(entry)}${links.length > 0 ? further : nothing}</div>`;
}

export const sceneStyles = css`
  .scene { display: flex; flex: 1 1 var(--scene-height, 0px); min-height: 0; contain: size; }
  .scene.dimmed, .bar[inert] > * { opacity: 0.4; filter: saturate(0.4); }
  .picture { position: relative; display: flex; flex: 1 1 0; flex-direction: column; min-width: 0; }
  .picture > pbisim-model { flex: 1 1 0; }
  /* Steps often hide the graph and show it again. Hidden in this way, it keeps the browser's layout of its text. */
  @supports (content-visibility: hidden) {
    .picture > pbisim-model[hidden] { position: absolute; inset: 0; z-index: -1; display: grid !important; content-visibility: hidden; }
  }
  .scene .card { border: 0; border-radius: 0; background: none; }
  .caption { display: flex; flex: none; align-items: center; gap: 0.2em; min-width: 0; }
  .caption h2 { flex: 1; min-width: 0; color: var(--muted); font-size: 1em; font-weight: 400; line-height: 1.3; overflow-wrap: anywhere; }
  .caption b { color: var(--ink); }
  .main { flex: 1 1 0; }
  .main > .caption { min-height: 2.9em; padding: 0.3em 0.5em 0.3em var(--margin); }
  .main > .body { flex: 1 1 auto; padding: 0 var(--margin) 0.6em; overflow: auto; }
  pbisim-model:not([hidden]) + .main { flex: 0 1 auto; max-height: 50%; }
  pbisim-model:not([hidden]) + .main.strip { max-height: 2.8em; }
  .strip .chips, .main.centred .chips { justify-content: center; }
  .strip p { text-align: center; }
  .picture.beside:not(:has(> .strip)) { flex-direction: row; }
  .beside > pbisim-model:not([hidden]) + .main:not(.strip) { flex: 0 0 40%; align-self: center; max-height: 100%; }
  .main.prose > .body { align-self: center; justify-content: safe center; gap: 0.8em; width: min(100%, 38em); font-size: 1.1em; }
  .main.centred > .body { align-items: safe center; justify-content: safe center; gap: 0.9em; text-align: center; }
  .main.centred > .body > * { align-self: auto; max-width: 100%; }
  .main.centred > .body > .figure { align-self: stretch; }
  .roomy .main.centred table { font-size: 1.2em; }
  .main.alarm > .caption h2 { color: var(--bad); font-weight: 600; }

  .rail {
    display: flex; flex: 0 0 min(22.5em, 36%); flex-direction: column; gap: 0.6em; min-width: 0; padding: 0.6em 1.1em 0.7em;
    contain: strict; overflow: auto; border-inline-start: 1px solid var(--rule); background: var(--rail); outline-offset: -2px;
  }
  .rail.wide { flex-basis: 43%; }
  .entry { flex: none; gap: 0.15em; }
  .entry.grows { flex: 1 0 14em; }
  .entry.grows > .body, .body > pbisim-model { flex: 1 1 0; }
  .entry pbisim-model { --card: var(--rail); }
  .entry[data-folded] { flex: none; }
  .entry[data-folded] > .body { display: none; }
  .rail .entry[data-folded] h2 { color: var(--accent); cursor: pointer; }
  .rail h2 { color: var(--muted); font-size: var(--small); font-weight: 600; }
  .swap { margin-inline-end: -0.5em; color: var(--muted); }
  .rail .swap:not(:hover) { background: none; }
  .further { display: flex; flex: none; flex-wrap: wrap; gap: 0.4em; margin-top: 0.3em; }
  .further .button { padding-inline: 0.7em; white-space: normal; }
  .further.why { flex-direction: column; flex-wrap: nowrap; align-items: start; gap: 0.15em; }
  .further .link { min-height: 24px; text-align: start; text-decoration: none; }
  .further .link:hover { text-decoration: underline; }
`;
