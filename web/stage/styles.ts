import { type CSSResult, css } from "lit";
import { figureStyles } from "../base/geometry/svg.ts";
import { inlineStyles } from "../base/text/inline.ts";
import { controls } from "../base/theme/controls.ts";
import { popoverStyles } from "../base/theme/popover.ts";
import { playerStyles } from "../components/player/player-bar.ts";
import { partStyles } from "../views/common/parts.ts";
import { pictureStyles } from "../views/registry.ts";
import { figureModeStyles } from "./figure-mode.ts";
import { freerHintStyles } from "./freer-hint.ts";
import { headlineStyles } from "./headline.ts";
import { presenterStyles } from "./presenter.ts";
import { printStyles } from "./print.ts";
import { sceneStyles } from "./scene.ts";
import { tabStyles } from "./tabs.ts";

const frame = css`
  :host { display: grid; grid-template: minmax(0, 1fr) / minmax(0, 1fr); container-type: inline-size; min-width: 0; }
  .stage { --margin: 1.4em; display: flex; flex-direction: column; min-width: 0; background: var(--card); outline: none; }
  .stage.phone { --margin: 0.75em; }
  .top {
    display: flex; flex: none; flex-wrap: wrap; align-items: center; gap: 0 1em; min-height: 3.8em;
    padding: 0 0.8em 0 var(--margin); border-bottom: 1px solid var(--rule);
  }
  .top .headline, .top .progress { padding-block: 0.45em; }
  .phone .top { min-height: 0; }
  .phone .top .tabs { flex: 1 1 100%; }
  .phone .top .tabs button { flex: 1; }
  .problem { flex-basis: 100%; padding-bottom: 0.4em; color: var(--bad); }
  .narration.brief { min-height: 0 !important; }
  .to-end { margin-inline-start: auto; }
  .bar:not(:has(.narration:not(.unseen), .transport > :not([hidden]))) { display: none; }
  .transport:not(:has(> :not([hidden]))) { display: none; }
`;

export const stageStyles: CSSResult[] = [
  controls,
  popoverStyles,
  inlineStyles,
  figureStyles,
  partStyles,
  headlineStyles,
  freerHintStyles,
  tabStyles,
  sceneStyles,
  playerStyles,
  ...pictureStyles,
  frame,
  presenterStyles,
  figureModeStyles,
  printStyles,
];
