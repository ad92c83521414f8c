/** See scripts/build/fonts.mjs. */
declare module "*.woff2?subset" {
  const url: string;
  export default url;
}

declare module "subset-font" {
  export default function subsetFont(font: Buffer, text: string, options: object): Promise<Buffer>;
}
