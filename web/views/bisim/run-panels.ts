/** The pictures of a whole run of Algorithm 2: its aim, a wrong assumption, a restart and its end. */

import { html, nothing } from "lit";
import { subject } from "../../../wasm/narration/phrases.ts";
import {
  algorithmNames,
  isOneWay,
  type RelationQuery,
  relationNoun,
} from "../../../wasm/narration/relation-kind.ts";
import { subformula } from "../../../wasm/narration/sat.ts";
import { say } from "../../../wasm/narration/sentence.ts";
import type { ComparisonAnswer, Pair, Step } from "../../../wasm/protocol/index.ts";
import { andMore, pairChip, sentence } from "../../base/text/inline.ts";
import { isPrinting } from "../../base/theme/printing.ts";
import { newest, sizeOf } from "../../components/player/persistent-list.ts";
import { aside, list, verdict } from "../common/parts.ts";
import { MODEL, type Panel } from "../common/picture.ts";
import { assumption, type FrameOf, type Search } from "./search.ts";

const MOST_CHIPS = 60;
const MOST_DOUBTFUL = 4;

export function ideaPanel({ query, subjects }: ComparisonAnswer): Panel {
  const [s, t] = [sentence([subject(subjects[0], "left")]), sentence([subject(subjects[1], "right")])];
  const body =
    () => html`<p>Look for a <b>${relationNoun(query)}</b>: a relation R that relates ${s} to ${t}, and in each of whose pairs</p>
    <ol class="reasons">
      <li>every move of the left state is answered by a move of the right one with the same action${
        isOneWay(query) ? "" : ", and the other way round"
      };</li>
      <li>the probability of the one move can be shared out over that of the other, along pairs of R only.</li>
    </ol>
    ${aside("The second is a flow problem, which Check solves.")}`;
  return { name: "The idea", kind: "prose", body };
}

export function restartPanel({ run }: FrameOf<"Bis">, { notBisim }: Search, query: RelationQuery): Panel {
  const failed = newest(notBisim, MOST_CHIPS).map((pair) => pairChip(pair, "bad"));
  const body =
    () => html`<p>The search starts from the top, and keeps only what is certain: the pairs that failed.</p>
    ${list(failed, { kind: "chips", keep: "last", total: sizeOf(notBisim) })}
    ${aside(`Each restart adds a pair to ${algorithmNames(query).failed}, and there are only so many pairs, so the restarts come to an end.`)}`;
  return { name: "The restart", title: `Run ${run}`, kind: "prose", body };
}

export function wrongAssumptionPanel(
  pair: Pair,
  search: Search,
  query: RelationQuery,
  seek: (index: number) => void,
): Panel {
  const since = assumption(search, pair)?.index ?? 0;
  const step = `step ${since + 1}`;
  const doubtful = newest(search.matched).filter(({ index }) => index > since);
  const chips = doubtful.slice(-MOST_DOUBTFUL).map((entry) => html`${pairChip(entry.pair)} `);
  const body = () => html`<ol class="reasons">
    <li>At ${isPrinting() ? step : html`<button class="link" @click=${() => seek(since)}>${step}</button>`}, the search came back to
      ${pairChip(pair, "highlight")} and assumed that it holds.</li>
    <li>${
      doubtful.length > 0
        ? html`Since then it has accepted ${chips}${andMore(doubtful.length - chips.length)} which may rest on that.`
        : "Every Check since then may have used that pair."
    }</li>
    <li>Now ${pairChip(pair, "bad")} has failed, so the assumption was wrong.</li>
    <li>So the search starts again. The pair stays in ${algorithmNames(query).failed}, and is never assumed again.</li>
  </ol>`;
  return { name: "The wrong assumption", title: "A wrong assumption", kind: "prose alarm", body };
}

export function endPanel({ holds }: Step & { kind: "done" }, answer: ComparisonAnswer): Panel {
  const { query, relation = [], tree, subjects } = answer;
  const { main, failed } = algorithmNames(query);
  const finding = holds
    ? `Visited − ${failed} is the ${relationNoun(query)} below.`
    : `No ${relationNoun(query)} relates the two.`;
  const title = html`${main} returns ${verdict(holds, "true", "false")}. ${finding}`;
  const [s, t] = [subject(subjects[0], "left"), subject(subjects[1], "right")];
  const body = () =>
    holds
      ? list(
          relation.slice(0, MOST_CHIPS).map((pair) => pairChip(pair, "good")),
          { kind: "chips", total: relation.length },
        )
      : tree
        ? html`<p class="optional">${sentence(say`${subformula(tree, tree.root)} is true of ${s}, and false of ${t}.`)}</p>`
        : nothing;
  return { ...MODEL, title, kind: "centred", body };
}
