/** The language by example, each with its meaning. The statements and questions together are a document. */

import catalogue from "#catalogue";

export const STATEMENTS = [
  ["s -a-> 1/2 u + 1/2 v", "A move on action a. Weights add up to 1, and may be 1/2, 0.5 or 50%."],
  ['t -"any name"-> u', "A move to one state."],
  ["u --> s", "A move with no action."],
  ["v -a-> {u: 1/4, v: 3/4}", "Another spelling. So are {u ↦ 1/4, …} and 1/4 u ⊕ 3/4 v."],
  ["const p = 1/3", "A constant, for weights such as p u + (1 - p) v."],
  ["matrix x, y = [p 1-p; 0 1]", "A Markov chain, a row for each state."],
  ["state done", "A state that no move mentions."],
  ["label u: win", "States with different labels are never related."],
  ["init s", "Where the model starts."],
  ["proc P = a.{1/2 P + 1/2 0}", "A process: an action, then a weighted sum. 0 does nothing."],
  ["proc Q = (P | 'a.0) \\ {a}", "Side by side, where a meets 'a. Also P + Q, and P[b/a]."],
  ["proc C = a.0 +_p b.0", "a.0 with probability p, or else b.0. Also ⊕_p."],
  ["set L = {a, b}; T = b.nil;", "CCS as CAAL writes it. P \\ L restricts the set."],
  ["hide b", "This action becomes tau, the silent one. So do b(1) and 'b."],
  ["dist D = 1/3 u + 2/3 v", "A distribution. A move may lead to it: s -b-> D."],
  ["rel R = (u, u), (u, v)", "A relation. Built in: equal, bisimilar, similar."],
  ["metric m = (u, v) 1/2", "A metric, 1 where nothing is said. Built in: discrete, distance."],
  ["# a comment", "So are // this, and a line that begins with *."],
];

export const DEFINITIONS = [
  ["formula F = <a>true", "A name for a formula."],
  ["equation X = <a><>X", "Equations mean their greatest solution."],
];

export const FORMULAS = [
  ["true", "⊤ or tt, of every state. false is ⊥ or ff."],
  ['"win"', "The state has this label."],
  ["!F & (F | win)", "Not, and, or: ¬ ∧ ∨."],
  ["<a>F", "Some a-move leads only to states that satisfy F."],
  ["[a]F", "Every a-move does."],
  ["<>F & []F", "The same, for moves with no action."],
  ["<a>{1/3 F + 2/3 win}", "⊕: the move can be shared out, 1/3 to F and 2/3 to win."],
  ["<a>_{1/3} F", "Some a-move gives F at least 1/3. Also <a>[F]_p and ⟨a⟩≥p F."],
  ["[a]({1 F} | {1 win})", "One of several sums."],
  ["<mix a>F", "Some mixture of a-moves leads only to F. Sums and _p work too."],
  ["<<a>>F & <<>>F", "Some weak move does: silent steps, a, silent steps; or silent steps alone."],
  ["[[a]]F", "Every weak a-move ends only in F."],
  ["mu Y. win | <a>Y", "The least fixed point, μ."],
  ["nu Y. <a>Y", "The greatest, ν."],
  ["let A = <a>F in A & !A", "A name for a part."],
];

export const QUESTIONS = [
  ["s ~ t", "Short for the next line. s ⊨ F and d(s, t) work too."],
  ...catalogue.questions.map(({ name, example, summary }) => [`? ${name} ${example}`.trim(), summary]),
  [
    "? bisim s t combined",
    "A mixture of moves may answer. Also after sim, classes, bisimulation and simulation.",
  ],
  ["? bisim s t weak", "Silent steps (tau, or no action) are free too. For short, s ≈ t."],
];
