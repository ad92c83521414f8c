/** What stands under the picture in Why and in the game: the sentence, and where to go from here. */
import { html, nothing, type TemplateResult } from "lit";
import { isStrong } from "../../wasm/narration/variants.ts";
import { andMore } from "../base/text/inline.ts";
import { icon } from "../base/theme/icons.ts";
import type { MenuItem } from "../base/theme/popover.ts";
import { isPrinting } from "../base/theme/printing.ts";
import { moreMenu, smallMenu } from "../components/player/player-bar.ts";
import type { View } from "../state/document/view.ts";
import type { Pages } from "../views/common/picture.ts";
import type { ShownScene } from "./scene.ts";
import type { AnswerViewModel } from "./view-model.ts";

const MOST_PRINTED_PARTS = 12;

interface Setting {
  /** The rail's entries, where there is no rail. */
  menu: MenuItem[][] | undefined;
  isPhone: boolean;
  /** A figure has the other views in its menu. */
  isFigure: boolean;
  inert: boolean;
  /** That a freer variant would say yes. */
  hint: unknown;
  open(view: View): void;
}

function pager({ index, total, go }: Pages): TemplateResult {
  const isLast = index === total - 1;
  return html`<button class="button" aria-label="Previous part of the reason" aria-disabled=${index === 0}
      @click=${() => index > 0 && go(index - 1)}>${icon("previous")}</button>
    <button class="button primary" aria-label="Next part of the reason" aria-disabled=${isLast}
      @click=${() => isLast || go(index + 1)}>Next${icon("next")}</button>
    <span class="muted">${index + 1} of ${total.toLocaleString("en")}</span>`;
}

function allParts({ total, sentenceOf }: Pages): TemplateResult[] {
  return Array.from(
    { length: Math.min(total, MOST_PRINTED_PARTS) },
    (_, index) => html`<p>${sentenceOf?.(index)}</p>`,
  ).concat(html`${andMore(total - MOST_PRINTED_PARTS)}`);
}

function otherViews(
  { hasSteps, picture, answer, source }: AnswerViewModel,
  { open, isPhone }: Setting,
): TemplateResult {
  const canWatch = hasSteps && source.outline.model.states <= (picture?.steps?.mostStates ?? Infinity);
  return html`<button class="button primary" ?hidden=${!canWatch} @click=${() => open("steps")}>Watch the algorithm find it${icon("next")}</button>
    <button class="button" ?hidden=${!picture?.game || !isStrong(answer) || isPhone} @click=${() => open("game")}>Play it as a game</button>`;
}

export function reasonBar({ scene }: ShownScene, viewModel: AnswerViewModel, setting: Setting): unknown {
  const { answer, picture } = viewModel;
  if (!answer || !picture) return nothing;
  const { pages, controls } = scene;
  const { menu, inert, isFigure } = setting;
  const printed = isPrinting() && pages?.sentenceOf ? allParts(pages) : undefined;
  const isPaged = menu && pages && pages.total > 1;
  return html`<div class="bar" ?inert=${inert}>
    <div class="narration reason-line ${isPaged ? "" : "brief"} ${pages && !menu ? "unseen" : ""}" aria-live="polite">${printed ?? scene.sentence ?? picture.summary(answer)}</div>
    <div class="transport">${controls ?? (isPaged ? pager(pages) : isFigure ? nothing : otherViews(viewModel, setting))}${setting.hint}
      ${menu?.flat().length ? (isFigure ? smallMenu : moreMenu)(menu, "button to-end") : nothing}</div>
  </div>`;
}
