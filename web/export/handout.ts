/** A whole trace as one HTML file to print: the text, the model, and each step's sentence and cards. */
import { css, html, render } from "lit";
import { describeAnswer, describeStep } from "../../wasm/narration/index.ts";
import { plain } from "../../wasm/narration/sentence.ts";
import type { Details } from "../../wasm/protocol/index.ts";
import { sentence } from "../base/text/inline.ts";
import { fontFaces } from "../base/theme/fonts.ts";
import { tokens } from "../base/theme/tokens.ts";
import { Spotlight } from "../components/highlighting/spotlight.ts";
import type { AnswerViewModel } from "../stage/view-model.ts";
import type { CardScene } from "../views/common/card.ts";
import type { EvidenceContext, Scene } from "../views/common/picture.ts";
import { escapeMarkup } from "./markup.ts";

/** Later steps have their sentence only. */
const MOST_PICTURES = 300;
const ROOM = { width: 520, height: 300 };
const WINDOW = 20_000;
/** The page gets a turn after this long. */
const SLICE_MS = 30;

const paper = css`
  body.themed { max-width: 180mm; margin: 1em auto; font-size: 10pt; print-color-adjust: exact; }
  h1 { margin-bottom: 0.6em; font-size: 1.6em; }
  .opening { display: flex; flex-wrap: wrap; align-items: start; justify-content: space-between; gap: 1em; margin-bottom: 1em; }
  .opening pre { margin: 0; font: 0.85em var(--mono); font-variant-ligatures: none; white-space: pre-wrap; }
  .opening img { flex: 1 1 18em; width: 18em; max-height: 24em; object-fit: contain; }
  .step { padding: 0.5em 0; border-top: 1px solid var(--rule); break-inside: avoid; }
  .cards { display: flex; gap: 0.6em; margin-top: 0.4em; font-size: 0.72em; }
  .cards > .card { flex: 1 1 0; }
  .cards > .card:has(.figure) { flex-grow: 1.5; }
  .cards .body { overflow: hidden; }
  @page { margin: 15mm; }
`;

/** The browser writes the markup, so names are escaped just as they are on the page. */
function markupOf(template: unknown): string {
  const holder = document.createElement("div");
  render(template, holder);
  for (const element of holder.querySelectorAll("*")) {
    if (element.localName.includes("-") || element.matches("details, .button, input")) element.remove();
  }
  return holder.innerHTML.replace(/<!--(\?lit\$\d+\$|\?)?-->/g, "");
}

/** Draws again until the picture has every detail that it asks for. */
async function drawInFull(
  { source, question }: AnswerViewModel,
  draw: (context: EvidenceContext<unknown>) => Scene | CardScene,
): Promise<Scene | CardScene> {
  const replies = new Map<string, unknown>();
  for (;;) {
    const missing: Promise<unknown>[] = [];
    const detail = <Kind extends keyof Details>(kind: Kind, request: Details[Kind]["request"]) => {
      const key = JSON.stringify([kind, request]);
      if (!replies.has(key))
        missing.push(source.detail(question, kind, request).then((reply) => replies.set(key, reply)));
      return replies.get(key) as Details[Kind]["reply"] | undefined;
    };
    const scene = draw({
      choice: undefined,
      choose: () => {},
      detail,
      source,
      spotlight: new Spotlight(),
      room: ROOM,
      hasRail: true,
      show: () => {},
      ask: undefined,
    });
    if (missing.length === 0) return scene;
    await Promise.all(missing);
  }
}

/** `graph` is the model as SVG, and `styles` are those of the stage. */
export async function handout(
  viewModel: AnswerViewModel,
  text: string,
  graph: string,
  styles: string,
): Promise<Blob> {
  const { answer, picture, source, question } = viewModel;
  const reducer = picture?.steps;
  if (!answer || !reducer) throw new Error("This question has no steps.");
  const parts: string[] = [];
  let state = reducer.initial;
  let [index, total, cut, turn] = [0, 1, false, performance.now()];
  while (index < total) {
    const window = await source.steps(question, index, WINDOW);
    ({ total, cut } = window);
    if (window.steps.length === 0) break;
    for (const step of window.steps) {
      const drawn = index < MOST_PICTURES;
      if (drawn) state = reducer.reduce(state, step, index);
      const scene = drawn
        ? await drawInFull(viewModel, (context) =>
            reducer.draw(state, { ...context, answer, step, seek: () => {} }),
          )
        : undefined;
      const cards = scene && "top" in scene && html`<div class="cards">${scene.top}${scene.bottom}</div>`;
      parts.push(
        markupOf(
          html`<section class="step"><p><b>${++index}.</b> ${sentence(describeStep(step, answer))}</p>${cards}</section>`,
        ),
      );
      if (performance.now() - turn < SLICE_MS) continue;
      await new Promise((resume) => setTimeout(resume));
      turn = performance.now();
    }
  }
  const title = escapeMarkup(plain(describeAnswer(answer)));
  const model =
    graph && `<img alt="The model's graph" src="data:image/svg+xml,${encodeURIComponent(graph)}">`;
  return new Blob([
    `<!doctype html>\n<html lang="en"><head><meta charset="utf-8"><title>${title}</title>\n`,
    `<style>${fontFaces()}${tokens.cssText}${styles}${paper.cssText}</style></head>\n`,
    `<body class="themed" data-theme="light"><h1>${title}</h1>\n`,
    `<div class="opening"><pre>${escapeMarkup(text)}</pre>${model}</div>\n`,
    ...parts,
    cut ? "<p>The recording stops here; the answer is complete all the same.</p>" : "",
    "</body></html>\n",
  ]);
}
