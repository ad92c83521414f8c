/** The entry of pbisim-embed.js. */
import { loadFonts } from "./base/theme/fonts.ts";
import "./embed/embed.ts";
import { watchFencedBlocks } from "./embed/markdown/fenced-blocks.ts";

loadFonts();
void watchFencedBlocks();
