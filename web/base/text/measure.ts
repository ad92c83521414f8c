/** Text sizes without a DOM, so that a layout is the same in a worker, a test and an exported figure. */

function advance(character: string): number {
  if (/[iljI.,:;'|!]/.test(character)) return 0.28;
  if (/[ ftr()/[\]1]/.test(character)) return 0.39;
  if (/[mwMW…@%]/.test(character)) return 0.9;
  if (/[A-Z]/.test(character)) return 0.7;
  return (character.codePointAt(0) ?? 0) >= 0x2e80 ? 1.05 : 0.61;
}

/** About the width of the text in Inter. */
export function textWidth(text: string, size: number): number {
  let width = 0;
  for (const character of text) width += advance(character);
  return width * size;
}

/** Cuts out the middle, since generated names tend to differ at their ends. */
export function shorten(text: string, most: number): string {
  if (text.length <= most) return text;
  const characters = [...text];
  if (characters.length <= most) return text;
  const tail = Math.floor((most - 1) / 2.5);
  return `${characters.slice(0, most - 1 - tail).join("")}…${characters.slice(characters.length - tail).join("")}`;
}
