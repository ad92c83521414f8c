/** A whole trace as one HTML file to print: the text, the model, and each step's sentence and panels. */
import { css, html, nothing, render, type TemplateResult } from "lit";
import { describeAnswer, describeStep } from "../../wasm/narration/index.ts";
import { plain } from "../../wasm/narration/sentence.ts";
import type { Details, Step } from "../../wasm/protocol/index.ts";
import { sentence } from "../base/text/inline.ts";
import { withNumerals } from "../base/text/numerals.ts";
import { fontFaces } from "../base/theme/fonts.ts";
import { tokens } from "../base/theme/tokens.ts";
import { Spotlight } from "../components/highlighting/spotlight.ts";
import type { AnswerViewModel } from "../stage/view-model.ts";
import type { EvidenceContext, Panel, Scene } from "../views/common/picture.ts";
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
  .panels { display: flex; align-items: start; gap: 1em; margin-top: 0.4em; font-size: 0.72em; }
  .panels > * { display: flex; flex: 2 1 0; flex-wrap: wrap; gap: 0.5em 1.5em; min-width: 0; }
  .panels > .large { display: block; flex-grow: 3; }
  .panels > .large:not(:has(.body > *)) { display: none; }
  .panels .card { border: 0; }
  .panels .card > h2 { padding: 0 0 0.2em; }
  .figure { flex: none; width: min(100%, var(--width) * 1em / 12); min-width: 0; min-height: 0; aspect-ratio: var(--width) / var(--height); }
  .option { display: block; padding: 0; border: 0; }
  @page { margin: 15mm; }
`;

/** The browser writes the markup, so names are escaped just as they are on the page. */
function markupOf(template: unknown): string {
  const holder = document.createElement("div");
  render(template, holder);
  for (const element of holder.querySelectorAll("*")) {
    if (element.localName.includes("-") || element.matches("details, .button, .icon, .on-screen, input"))
      element.remove();
  }
  // A button that holds words of the picture becomes those words.
  for (const button of holder.querySelectorAll("button")) {
    const words = Object.assign(document.createElement("span"), {
      className: button.className.replace("link", ""),
    });
    words.append(...button.childNodes);
    button.replaceWith(words);
  }
  return holder.innerHTML.replace(/<!--(\?lit\$\d+\$|\?)?-->/g, "");
}

/** The large picture, unless it is the model, which the handout has once; and what the rail shows. */
function panelsOf({ main, rail }: Scene): TemplateResult {
  const card = ({ kind }: Panel, title: unknown, body: unknown) =>
    html`<div class="card ${kind ?? ""}"><h2>${title}</h2><div class="body">${body}</div></div>`;
  const large = main.body?.() ?? (main.withModel ? undefined : main.brief);
  return html`<div class="panels">
    ${large === undefined ? nothing : html`<div class="large">${card(main, main.withModel ? nothing : (main.title ?? main.name), large)}</div>`}
    <div>${rail.map((panel) => (panel.brief === undefined ? nothing : card(panel, panel.heading ?? panel.name, panel.brief)))}</div>
  </div>`;
}

/** Draws again until the picture has every detail that it asks for. */
async function drawInFull(
  { source, question }: AnswerViewModel,
  draw: (context: EvidenceContext<unknown>) => unknown,
): Promise<string> {
  const replies = new Map<string, unknown>();
  const still = { choice: undefined, choose() {}, show() {}, ask: undefined, room: ROOM, hasRail: true };
  for (;;) {
    const missing: Promise<unknown>[] = [];
    const detail = <Kind extends keyof Details>(kind: Kind, request: Details[Kind]["request"]) => {
      const key = JSON.stringify([kind, request]);
      if (!replies.has(key))
        missing.push(source.detail(question, kind, request).then((reply) => replies.set(key, reply)));
      return replies.get(key) as Details[Kind]["reply"] | undefined;
    };
    const markup = withNumerals(source.outline, () =>
      markupOf(draw({ ...still, detail, source, spotlight: new Spotlight() })),
    );
    if (missing.length === 0) return markup;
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
  const steps: Step[] = [];
  let [total, cut] = [1, false];
  while (steps.length < total) {
    const window = await source.steps(question, steps.length, WINDOW);
    ({ total, cut } = window);
    if (window.steps.length === 0) break;
    steps.push(...window.steps);
  }
  let [state, turn] = [reducer.initial, performance.now()];
  for (const [index, step] of steps.entries()) {
    const isDrawn = index < MOST_PICTURES;
    if (isDrawn) state = reducer.reduce(state, step, index);
    const section = (context: EvidenceContext<unknown>) => html`<section class="step">
      <p><b>${index + 1}.</b> ${sentence(describeStep(step, answer, { steps, index, pace: "line" }))}</p>
      ${isDrawn ? panelsOf(reducer.draw(state, { ...context, answer, step, seek() {} })) : nothing}</section>`;
    parts.push(await drawInFull(viewModel, section));
    if (performance.now() - turn < SLICE_MS) continue;
    await new Promise((resume) => setTimeout(resume));
    turn = performance.now();
  }
  const title = withNumerals(source.outline, () => escapeMarkup(plain(describeAnswer(answer))));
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
