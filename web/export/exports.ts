/** Finds what a stage has on show, and the formats in which each part can leave the page. */
import { CSSResult } from "lit";
import { Stage } from "../stage/stage.ts";
import { toCsv } from "./csv.ts";
import { handout } from "./handout.ts";
import { latexFormula, latexTable } from "./latex.ts";
import { toPng } from "./png.ts";
import { readCards, readContents } from "./read-cards.ts";
import { readFigure } from "./read-figure.ts";
import { toSvg } from "./svg.ts";
import { toTikz } from "./tikz.ts";
import type { VectorImage } from "./vector-image.ts";

export interface Format {
  name: string;
  extension: string;
  make(): Blob | Promise<Blob>;
}

export interface Export {
  title: string;
  formats: Format[];
}

const textFormat = (name: string, extension: string, text: () => string): Format => ({
  name,
  extension,
  make: () => new Blob([text()]),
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

const images = (title: string, image: () => VectorImage): Format[] => [
  textFormat("SVG", "svg", () => toSvg(image(), title)),
  { name: "PNG", extension: "png", make: () => toPng(image(), title) },
];

const figureIn = (card: Element) => within(card, "svg:not(.icon)")[0] as SVGSVGElement | undefined;

function ofCard(stage: Stage, card: Element): Export {
  const heading = card.querySelector("h2");
  const title = card.matches(".code") ? "Pseudocode" : (heading && tidy(heading)) || "Picture";
  const figure = figureIn(card);
  const image = () => onPaper(stage, () => (figure ? readFigure(figure) : readContents(card)));
  const tables = [...card.querySelectorAll("table")];
  const formulas = [...card.querySelectorAll("[data-formula]")].map(
    (element) => element.getAttribute("data-formula") ?? "",
  );
  const latex = () => [...formulas.map(latexFormula), ...tables.map(rowsOf).map(latexTable)].join("\n");
  const formats = images(title, image);
  if (figure) formats.push(textFormat("TikZ", "tikz.tex", () => toTikz(image())));
  if (tables.length + formulas.length > 0) formats.push(textFormat("LaTeX", "tex", latex));
  if (tables.length > 0) formats.push(textFormat("CSV", "csv", () => toCsv(tables.flatMap(rowsOf))));
  return { title, formats };
}

export function exportsOf(stage: Stage): Export[] {
  const { renderRoot, present } = stage;
  const scene = renderRoot.querySelector(".scene");
  const cards = scene ? within(scene, ".card") : [];
  if (!scene || cards.length === 0) return [];
  const whole = () =>
    onPaper(stage, () => readCards([...renderRoot.querySelectorAll(".headline, .scene, .narration")]));
  const all = [
    { title: "Whole picture", formats: images("pbisim", whole) },
    ...cards.map((card) => ofCard(stage, card)),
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
  const make = () => {
    const model = scene.querySelector("pbisim-model")?.shadowRoot?.querySelector(".card");
    const figure = model && figureIn(model);
    const graph = figure
      ? toSvg(
          onPaper(stage, () => readFigure(figure)),
          "Model",
        )
      : "";
    const styles = Stage.elementStyles
      .map((style) => (style instanceof CSSResult ? style.cssText : ""))
      .join("");
    return handout(present, stage.document?.text ?? "", graph, styles);
  };
  if (present.hasSteps)
    all.push({ title: "All steps", formats: [{ name: "Handout", extension: "html", make }] });
  return all;
}
