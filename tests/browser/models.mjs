/** Models that tests and benchmarks make for themselves. */

export const COIN = `fair -flip-> 1/2 heads + 1/2 tails
bent -flip-> 1/3 heads + 2/3 tails
heads -h-> fair
tails -t-> fair
? bisim fair fair
? bisim fair bent
`;

/** Names that mean something to HTML, LaTeX or a spreadsheet. */
export const AWKWARD = String.raw`"<b>x" -"a_%&"-> 1/2 "=1+1" + 1/2 "\\end\""
"</script>" -"a_%&"-> 1/2 "=1+1" + 1/2 "\\end\""
"=1+1" -"<i>"-> "<b>x"
? bisim "<b>x" "</script>"
`;

/** A ring in `.aut`, whose states are bisimilar when they are a multiple of `period` apart. */
export function ring(states, period) {
  const lines = Array.from({ length: states }, (_, state) => {
    const action = state % period === 0 ? "tick" : "step";
    return `(${state},"${action}",${(state + 1) % states} 1/3 ${(state + 2) % states})`;
  });
  return `des (0,${states},${states})\n${lines.join("\n")}\n`;
}

/** Two copies of a ring as a document, with the question whether they are bisimilar. */
export function twoRings(states) {
  const moves = (name) =>
    Array.from({ length: states }, (_, at) => {
      return `${name}${at} -${at === 0 ? "a" : "b"}-> 1/3 ${name}${(at + 1) % states} + 2/3 ${name}${(at + 2) % states}`;
    });
  return `${[...moves("s"), ...moves("t")].join("\n")}\n? bisim s0 t0\n`;
}

const tangled = (state, size) =>
  `${state} --> 1/3 ${(state * 7 + 1) % size} + 1/7 ${(state * state + 3) % size} + 11/21 ${(state + 1) % size}`;

/** A text whose answer takes far longer than any test waits: tens of thousands of unknowns, solved exactly. */
export const SLOW = `${Array.from({ length: 401 }, (_, state) => tangled(state, 401)).join("\n")}
label 0: goal
? distances exact
`;

export const embedOf = (text, attributes = "") =>
  `<pbisim-embed ${attributes}><script type="text/plain">\n${text}\n</script></pbisim-embed>`;

export const pageOf = (body, script = "pbisim-embed.js") =>
  `<!doctype html><html lang="en"><meta charset="utf-8"><title>Notes</title><script src="${script}"></script><body>${body}`;

/** `s` and `t` toss the same coin, but `t` spreads one half over two states. */
export const COINS = `s -a-> 1/2 u + 1/2 v
u -b-> s
v -c-> s
t -a-> 1/3 x + 1/6 y + 1/2 z
x -b-> t
y -b-> t
z -c-> t
`;

/** Two rings of 15 states, in which silent steps go on, go back and stay. Unless `bent` is 3, they differ in one step. */
export function silentRings(bent = 3) {
  const ringOf = (name, odd) =>
    Array.from({ length: 15 }, (_, at) => {
      const to = (step) => `${name}${(at + step) % 15}`;
      const shares = at === 7 ? odd : 3;
      const silent = `${to(0)} -tau-> 1/${shares} ${to(14)} + ${shares - 1}/${shares} ${to(1)}`;
      if (at % 5 === 0) return `${to(0)} -a${at}-> 1/2 ${to(1)} + 1/2 ${to(3)}`;
      return at % 2 === 0 ? silent : `${silent}\n${to(0)} -tau-> 1/4 ${to(0)} + 3/4 ${to(2)}`;
    }).join("\n");
  return `${ringOf("s", 3)}\n${ringOf("t", bent)}\n`;
}
