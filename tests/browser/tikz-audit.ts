/** Compiles TikZ pictures, and finds their faults in what pdfLaTeX has drawn. */
import { execFileSync, spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

export const PIXELS_PER_CM = 40;
/** In centimetres: the size of a sheet, and how far a picture's origin is from its left and its top. */
export const SHEET = { width: 22, height: 26, origin: 5 };

/** One run of pdfLaTeX. The body can `\input` the pictures by their indices. Returns the log. */
export function compile(folder: string, pictures: string[], body: string, documentClass = "article"): string {
  mkdirSync(folder, { recursive: true });
  for (const [index, picture] of pictures.entries()) writeFileSync(join(folder, `${index}.tex`), picture);
  const source = `\\documentclass{${documentClass}}\\usepackage{tikz}\\begin{document}\n${body}\n\\end{document}\n`;
  writeFileSync(join(folder, "all.tex"), source);
  const options = ["-halt-on-error", "-no-shell-escape", "-interaction=nonstopmode", "all.tex"];
  const { status, stdout, error } = spawnSync("pdflatex", options, { cwd: folder, encoding: "utf8" });
  if (status !== 0) throw error ?? new Error(stdout.slice(-2000));
  return readFileSync(join(folder, "all.log"), "latin1");
}

/** A page that has the picture's origin at a known place, and these styles after the picture's own. */
export const sheet = (index: number, styles = ""): string => String.raw`{
  \pdfpagewidth=${SHEET.width}cm \pdfpageheight=${SHEET.height}cm \pdfhorigin=${SHEET.origin}cm \pdfvorigin=${SHEET.origin}cm
  \tikzset{every picture/.style={baseline=0pt, trim left=0pt, execute at begin picture={\tikzset{${styles}}}}}
  \shipout\hbox{\smash{\input{${index}}}}}`;

const GREY = "postaction={fill=black, opacity=0.4}";
export const ONLY_LINES = "text opacity=0, state/.append style={opacity=0}";
/** States and labels as grey boxes, which are darker where they overlap. A label's box leaves out its padding. */
const ONLY_BOXES = `every path/.append style={opacity=0}, state/.append style={opacity=0, ${GREY}},
  every edge/.append style={nodes={opacity=0, inner sep=0pt, outer sep=2.3pt, ${GREY}}}, on line/.append style={inner sep=0pt}`;

export interface Bitmap {
  width: number;
  /** From 0 for black to 255 for white. */
  pixels: Uint8Array;
}

export function bitmapsIn(folder: string): Bitmap[] {
  const options = ["-gray", "-r", String(PIXELS_PER_CM * 2.54), "all.pdf"];
  const bytes = execFileSync("pdftoppm", options, { cwd: folder, maxBuffer: 2 ** 29 });
  const pages: Bitmap[] = [];
  for (let at = 0; at < bytes.length;) {
    const [header, width, height] = /^P5\s(\d+) (\d+)\s255\s/.exec(bytes.toString("latin1", at, at + 30));
    const start = at + header.length;
    at = start + Number(width) * Number(height);
    pages.push({ width: Number(width), pixels: bytes.subarray(start, at) });
  }
  return pages;
}

/** Each word of each page, with its top left corner in centimetres. */
export function wordsIn(folder: string): { word: string; x: number; y: number }[][] {
  const html = execFileSync("pdftotext", ["-bbox", "all.pdf", "-"], { cwd: folder, encoding: "utf8" });
  const inCm = (points: string): number => (Number(points) * 2.54) / 72;
  return html
    .split("<page ")
    .slice(1)
    .map((page) =>
      [...page.matchAll(/xMin="(.*?)" yMin="(.*?)".*>(.*)<\/word>/g)].map(([, x, y, word]) => ({
        word,
        x: inCm(x),
        y: inCm(y),
      })),
    );
}

function collisions(lines: Bitmap, { width, pixels }: Bitmap): string[] {
  const faults = new Map<string, string>();
  const report = (fault: string, at: number): void => {
    const [x, y] = [at % width, at / width].map((pixel) => pixel / PIXELS_PER_CM - SHEET.origin);
    faults.set(fault, `${fault} at (${x.toFixed(1)},${(-y).toFixed(1)})`);
  };
  // A line may touch the rim of a box, so the pixels around must be inside too.
  const isDeep = (at: number, grey: number): boolean =>
    pixels[at] < grey && [-1, 1, -width, width].every((step) => pixels[at + step] < grey);
  for (let at = 0; at < pixels.length; at++) {
    if (isDeep(at, 110)) report("two boxes overlap", at);
    if (lines.pixels[at] < 200 && isDeep(at, 160)) report("a line crosses a box", at);
  }
  const isBlank = !pixels.some((grey) => grey < 160);
  return isBlank ? ["nothing is drawn"] : [...faults.values()];
}

/** For each picture: whether it is too large for an article's text, and where it draws over a state or a label. */
export function faultsOf(folder: string, pictures: string[]): string[][] {
  const body = pictures.map(
    (_, index) => String.raw`\setbox0\hbox{\input{${index}}\unskip}
      \ifdim\wd0>\textwidth\typeout{large ${index}.}\fi \ifdim\ht0>\textheight\typeout{large ${index}.}\fi
      ${sheet(index, ONLY_LINES)}${sheet(index, ONLY_BOXES)}`,
  );
  const log = compile(folder, pictures, body.join("\n"));
  const pages = bitmapsIn(folder);
  return pictures.map((_, index) => [
    ...(log.includes(`large ${index}.`) ? ["too large"] : []),
    ...collisions(pages[2 * index], pages[2 * index + 1]),
  ]);
}
