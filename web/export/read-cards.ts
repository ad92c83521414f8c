/** Reads the shapes of laid-out HTML: its fills, borders and lines of text, and the figures inside it. */
import { enclose } from "../base/geometry/shapes.ts";
import { readFigure } from "./read-figure.ts";
import { boxOf, colourOf, runOf, type Shape, type VectorImage } from "./vector-image.ts";

const MARGIN = 8;
/** How far down its box a line of text has its baseline. */
const BASELINE = 0.8;
/** Controls mean nothing on paper. */
const LEFT_OUT = "[hidden], .unseen, .button, .further, .icon, .hint, input, details, dialog";

function readText(node: Text, style: CSSStyleDeclaration): Shape[] {
  const range = new Range();
  const lines: { text: string; left: number; right: number; baseline: number }[] = [];
  for (const { 0: word, index } of node.data.matchAll(/\S+/g)) {
    range.setStart(node, index);
    range.setEnd(node, index + word.length);
    const [rect] = range.getClientRects();
    if (!rect) continue;
    const [last, baseline] = [lines.at(-1), rect.top + rect.height * BASELINE];
    if (last?.baseline === baseline) Object.assign(last, { text: `${last.text} ${word}`, right: rect.right });
    else lines.push({ text: word, left: rect.left, right: rect.right, baseline });
  }
  return lines.map(({ text, left, right, baseline }) => ({
    kind: "text",
    at: { x: left, y: baseline },
    anchor: "start",
    angle: 0,
    runs: [runOf(text, style, colourOf(style.color))],
    length: right - left,
  }));
}

function readElement(element: Element, clipped: boolean): Shape[] {
  const style = getComputedStyle(element);
  if (style.display === "none" || element.matches(LEFT_OUT)) return [];
  const box = boxOf(element.getBoundingClientRect());
  if (element instanceof SVGSVGElement) {
    return [
      { kind: "window", box, view: boxOf(element.viewBox.baseVal), shapes: readFigure(element).shapes },
    ];
  }
  const children =
    element instanceof HTMLSlotElement ? element.assignedNodes() : (element.shadowRoot ?? element).childNodes;
  const inner = [...children].flatMap((node) =>
    node instanceof Text ? readText(node, style) : node instanceof Element ? readElement(node, clipped) : [],
  );
  const weight = Number.parseFloat(style.borderTopWidth);
  const paint = {
    fill: colourOf(style.backgroundColor),
    stroke: weight > 0 ? colourOf(style.borderTopColor) : undefined,
    weight,
    dashed: false,
  };
  const radius = Math.min(Number.parseFloat(style.borderTopLeftRadius), box.height / 2);
  const ground: Shape[] = paint.fill || paint.stroke ? [{ kind: "box", box, radius, paint }] : [];
  return [
    ...ground,
    ...(clipped && style.overflowY !== "visible"
      ? [{ kind: "window", box, view: box, shapes: inner } as const]
      : inner),
  ];
}

/** The elements as they are on screen. */
export function readCards(elements: Element[]): VectorImage {
  const bounds = enclose(
    elements.map((element) => boxOf(element.getBoundingClientRect())),
    MARGIN,
  );
  return { bounds, shapes: elements.flatMap((element) => readElement(element, true)) };
}

/** All that a card holds, also what has been scrolled out of sight. */
export function readContents(card: Element): VectorImage {
  const parts = [...(card.querySelector(".body") ?? card).children].filter(
    (part) => !part.matches(LEFT_OUT) && part.checkVisibility(),
  );
  const bounds = enclose(
    parts.map((part) => boxOf(part.getBoundingClientRect())),
    MARGIN,
  );
  return { bounds, shapes: parts.flatMap((part) => readElement(part, false)) };
}
