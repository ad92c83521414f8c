/** Sets a picture's cards out: in two rows where there is room, and otherwise in one column. */
import { css, html, nothing, type TemplateResult } from "lit";
import type { DataSource } from "../state/document/data-source.ts";
import "../components/model-card/model-card.ts";
import type { Spotlight } from "../components/highlighting/spotlight.ts";
import type { Scene } from "../views/common/picture.ts";

export function sceneCards(scene: Scene, source: DataSource, spotlight: Spotlight): TemplateResult {
  const { emphasis, top, bottom, modelOptional } = scene;
  const model =
    modelOptional && source.outline.model.transitions === 0
      ? nothing
      : html`<pbisim-model .source=${source} .emphasis=${emphasis} .spotlight=${spotlight} ?alone=${top.length + bottom.length === 0}></pbisim-model>`;
  // One figure alone would be lost in a row as wide as the page, so it gets a column.
  const tall = model === nothing && top.length === 1 && bottom.length > 0;
  return html`<div class="row top ${tall ? "tall" : ""}">${model}${top}</div>
    ${bottom.length > 0 ? html`<div class="row bottom ${scene.shallowBottom ? "shallow" : ""}">${bottom}</div>` : nothing}`;
}

/** Brings the current line of each card into view, without scrolling the page. */
export function revealCurrentLines(root: ParentNode): void {
  for (const line of root.querySelectorAll(".body [aria-current]")) {
    const body = line.closest(".body");
    if (!body) continue;
    const [inner, outer] = [line.getBoundingClientRect(), body.getBoundingClientRect()];
    body.scrollTop += Math.max(0, inner.bottom + 4 - outer.bottom) + Math.min(0, inner.top - outer.top);
  }
}

export const sceneStyles = css`
  .scene { position: relative; display: flex; flex: 1 1 0; flex-direction: column; gap: var(--gap); min-height: var(--scene-height, 24em); }
  .scene.dimmed, .player[inert] > * { opacity: 0.4; filter: saturate(0.4); }
  .row { display: flex; gap: var(--gap); min-height: 0; }
  .row.top { flex: 11 1 0; }
  .row.bottom { flex: 9 1 0; }
  .row.shallow { flex: 0 1 auto; max-height: 34%; }
  .row > * { flex: 1 1 0; }
  .row > .slim { flex-grow: 0.7; }
  @container (min-width: 44.01em) {
    .scene:has(> .tall) { flex-direction: row; }
    .row.tall { flex-grow: 13; min-width: 0; }
    .row.tall + .row { flex-direction: column; min-width: 0; }
  }
  pbisim-model[enlarged] { position: absolute; inset: 0; z-index: 2; }
  @container (max-width: 44em) {
    .scene { flex: none; min-height: 0; }
    .row { display: contents; }
    .row > * { flex: none; }
    .row > .card { max-height: 36em; }
    .row > .slim { flex-grow: 0; }
    pbisim-model { height: 19em; }
    pbisim-model[enlarged], pbisim-model[alone] { position: static; height: 70vh; }
  }
`;
