/** Finds what a stage has on show, and the formats in which each part can leave the page. */
import { CSSResult } from "lit";
import { withNumerals } from "../base/text/numerals.ts";
import { GraphView } from "../components/graph/graph-view.ts";
import { Stage } from "../stage/stage.ts";
import { networkIn } from "../views/network/figure.ts";
import { toCsv } from "./csv.ts";
import { handout } from "./handout.ts";
import { latexFormula, latexTable } from "./latex.ts";
import { toPng } from "./png.ts";
import { readCards, readContents } from "./read-cards.ts";
import { readFigure } from "./read-figure.ts";
import { toSvg } from "./svg.ts";
import { graphToTikz } from "./tikz-graph.ts";
import { networkToTikz } from "./tikz-network.ts";
import { shapesToTikz } from "./tikz-shapes.ts";
import type { VectorImage } from "./vector-image.ts";
import { withWholeModel } from "./whole-model.ts";

export interface Format {
  name: string;
  extension: string;
  make(): Blob | Promise<Blob>;
}

export interface Export {
  title: string;
  formats: Format[];
}

const textFormat = (name: string, extension: string, text: () => string | Promise<string>): Format => ({
  name,
  extension,
  make: async () => new Blob([await text()]),
});

/** The matching elements, through shadow roots. */
function within(root: ParentNode, selector: string): Element[] {
  return [...root.querySelectorAll("*")].flatMap((element) => [
    ...(element.matches(selector) ? [element] : []),
    ...(element.shadowRoot ? within(element.shadowRoot, selector) : []),
  ]);
}

/** An element's words, with exact numbers in place of rounded ones. */
function wordsOf(node: Node): string {
  if (!(node instanceof Element)) return node instanceof Text ? node.data : "";
  if (node.matches(".unseen, .button")) return "";
  if (node.matches("br")) return " ";
  return (
    node.getAttribute("data-exact") ??
    node.getAttribute("data-state") ??
    [...node.childNodes].map(wordsOf).join("")
  );
}

const tidy = (node: Node): string => wordsOf(node).replace(/\s+/g, " ").trim();

const rowsOf = (table: HTMLTableElement): string[][] =>
  [...table.rows].map(({ cells }) => [...cells].map(tidy));

/** Figures go on white paper, whatever the page's theme. */
function onPaper(stage: Stage, read: () => VectorImage): VectorImage {
  const { style } = stage;
  const before = style.cssText;
  Object.assign(style, { colorScheme: "light", color: "var(--ink)" });
  try {
    return read();
  } finally {
    style.cssText = before;
  }
}

type Imager = () => VectorImage | Promise<VectorImage>;

const images = (title: string, image: Imager): Format[] => [
  textFormat("SVG", "svg", async () => toSvg(await image(), title)),
  { name: "PNG", extension: "png", make: async () => toPng(await image(), title) },
];

const tikz = (text: () => string | Promise<string>): Format => textFormat("TikZ", "tikz.tex", text);

const figureIn = (card: Element) => within(card, "svg:not(.icon)")[0] as SVGSVGElement | undefined;

const imageOf = (stage: Stage, figure: SVGSVGElement): VectorImage =>
  onPaper(stage, () => readFigure(figure));

/** A graph or a network is written from what it means, so that it can be edited, and any other figure from its shapes. */
function tikzOf(stage: Stage, figure: SVGSVGElement): string | Promise<string> {
  const { host } = figure.getRootNode() as ShadowRoot;
  if (host instanceof GraphView && host.shown) {
    // The model is read from a sheet out of sight. Where the stage draws all of it too, that is the picture to keep.
    const contentOf = ({ shown }: GraphView): string =>
      JSON.stringify([shown?.request.diagram, shown?.request.places]);
    const views = within(stage.renderRoot, "pbisim-graph") as GraphView[];
    const same = views.find((view) => contentOf(view) === contentOf(host));
    return graphToTikz(same?.shown ?? host.shown, host.emphasis);
  }
  const network = networkIn(figure);
  return network
    ? withNumerals(stage.document?.outline, () => networkToTikz(network))
    : shapesToTikz(imageOf(stage, figure));
}

/** Reads the model's graph, whether or not it is on show. */
const ofModel = <Result>(
  stage: Stage,
  read: (stage: Stage, figure: SVGSVGElement) => Result,
): Promise<Result> =>
  withWholeModel(stage, (card) => {
    const figure = figureIn(card);
    if (!figure) throw new Error("The model's graph could not be drawn.");
    return read(stage, figure);
  });

function ofPanel(stage: Stage, card: HTMLElement): Export {
  const title = card.dataset.panel ?? "";
  const figure = figureIn(card);
  const image = () => onPaper(stage, () => (figure ? readFigure(figure) : readContents(card)));
  // A compact table repeats the one that had no room.
  const tables = [...card.querySelectorAll("table")].filter((table) => !table.closest(".compact"));
  const formulas = [...card.querySelectorAll("[data-formula]")].map(
    (element) => element.getAttribute("data-formula") ?? "",
  );
  const latex = () => [...formulas.map(latexFormula), ...tables.map(rowsOf).map(latexTable)].join("\n");
  const formats = images(title, image);
  if (figure) formats.push(tikz(() => tikzOf(stage, figure)));
  if (tables.length + formulas.length > 0) formats.push(textFormat("LaTeX", "tex", latex));
  if (tables.length > 0) formats.push(textFormat("CSV", "csv", () => toCsv(tables.flatMap(rowsOf))));
  return { title, formats };
}

export function exportsOf(stage: Stage): Export[] {
  const { renderRoot, present } = stage;
  if (!renderRoot.querySelector(".picture > *")) return [];
  const panels = [...renderRoot.querySelectorAll<HTMLElement>("[data-panel]")].filter((panel) =>
    panel.querySelector(".body")?.checkVisibility(),
  );
  const model = () => ofModel(stage, imageOf);
  const whole = () =>
    onPaper(stage, () => readCards([...renderRoot.querySelectorAll(".headline, .scene, .narration")]));
  const all = [
    { title: "Whole picture", formats: images("pbisim", whole) },
    { title: "Model", formats: [...images("Model", model), tikz(async () => ofModel(stage, tikzOf))] },
    ...panels.map((panel) => ofPanel(stage, panel)),
  ];
  if (!present?.answer) return all;

  for (const { title, rows } of present.picture?.sheets?.(present.answer) ?? []) {
    all.push({
      title,
      formats: [
        textFormat("LaTeX", "tex", () => latexTable(rows)),
        textFormat("CSV", "csv", () => toCsv(rows)),
      ],
    });
  }
  const make = async () => {
    const graph = present.source.outline.model.transitions > 0 ? toSvg(await model(), "Model") : "";
    const styles = Stage.elementStyles
      .map((style) => (style instanceof CSSResult ? style.cssText : ""))
      .join("");
    return handout(present, stage.document?.text ?? "", graph, styles);
  };
  if (present.hasSteps)
    all.push({ title: "All steps", formats: [{ name: "Handout", extension: "html", make }] });
  return all;
}
