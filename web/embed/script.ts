/** The entry of pbisim-embed.js. */
import { loadFonts } from "../base/theme/fonts.ts";
import "./embed.ts";

loadFonts();
