/** The bar between the editor and the stage, which sets the editor's share of the width. */
import { css, html, type TemplateResult } from "lit";

const [LEAST, USUAL, MOST, STRIDE] = [15, 26, 70, 3];

/** `percent` is absent until the user has set it. */
export function splitter(percent: number | undefined, resize: (percent: number) => void): TemplateResult {
  const set = (wanted: number) => resize(Math.min(MOST, Math.max(LEAST, wanted)));
  const grab = (event: PointerEvent) => {
    event.preventDefault();
    (event.target as Element).setPointerCapture(event.pointerId);
  };
  const drag = ({ target, pointerId, clientX }: PointerEvent) => {
    if ((target as Element).hasPointerCapture(pointerId)) set((100 * clientX) / innerWidth);
  };
  const press = (event: KeyboardEvent) => {
    const by = { ArrowLeft: -STRIDE, ArrowRight: STRIDE }[event.key];
    if (!by) return;
    event.preventDefault();
    set((100 * (event.target as Element).getBoundingClientRect().left) / innerWidth + by);
  };
  return html`<div class="splitter" role="separator" tabindex="0" aria-label="Width of the editor" aria-orientation="vertical"
    aria-valuemin=${LEAST} aria-valuemax=${MOST} aria-valuenow=${Math.round(percent ?? USUAL)}
    @pointerdown=${grab} @pointermove=${drag} @keydown=${press}></div>`;
}

export const splitterStyles = css`
  .splitter { position: relative; z-index: 4; flex: none; width: 1px; background: var(--rule); cursor: col-resize; -webkit-user-select: none; user-select: none; touch-action: none; outline-offset: 0; }
  .splitter::after { content: ""; position: absolute; inset: 0 -0.7em 0 0; }
  .splitter:hover { background: var(--accent); box-shadow: 1px 0 var(--accent); }
`;
