import { fontFaces } from "../base/theme/fonts.ts";
import { toSvg } from "./svg.ts";
import type { VectorImage } from "./vector-image.ts";

/** Sharp on a projector and in print, unless the picture would be more than a canvas can hold. */
const SCALE = 3;
const LONGEST_SIDE = 6000;
/** Past 2²⁴ pixels, Safari on iOS draws nothing and reports no error. */
const MOST_PIXELS = 16_000_000;

export async function toPng(vectorImage: VectorImage, title: string): Promise<Blob> {
  const image = new Image();
  // An image may not use the page's fonts, so it brings its own.
  image.src = `data:image/svg+xml,${encodeURIComponent(toSvg(vectorImage, title, fontFaces()))}`;
  await image.decode();
  const scale = Math.min(
    SCALE,
    LONGEST_SIDE / Math.max(image.width, image.height),
    Math.sqrt(MOST_PIXELS / (image.width * image.height)),
  );
  const canvas = new OffscreenCanvas(Math.ceil(image.width * scale), Math.ceil(image.height * scale));
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob();
}
