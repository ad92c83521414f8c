/** F(m) at one pair: a table of Kantorovich distances for each action, and the attack that it makes best. */
import { css, html, nothing, type TemplateResult } from "lit";
import { subscript } from "../../../wasm/narration/phrases.ts";
import type {
  Distribution,
  Fraction,
  HausdorffLine,
  HausdorffTable,
  Side,
  Unfolded,
} from "../../../wasm/protocol/index.ts";
import { shortForm } from "../../base/text/fraction.ts";
import { fraction } from "../../base/text/inline.ts";
import { shorten } from "../../base/text/measure.ts";
import { aside, either, list, onScreen } from "../common/parts.ts";
import { briefName } from "../kantorovich/names.ts";
import type { Entry } from "./choice.ts";

const MOST_LINES = 10;
const MOST_TARGETS = 4;

const lineName = (side: Side, line: number): TemplateResult =>
  html`<i class="name ${side}">${side === "left" ? "Δ" : "Θ"}${subscript(line + 1)}</i>`;

export const actionName = (action: string): TemplateResult =>
  html`<span class="action" title=${action}>${action === "" ? "→" : shorten(action, 14)}</span>`;

export function briefSum(targets: Distribution, side: Side, most = MOST_TARGETS): TemplateResult {
  const terms = targets
    .slice(0, most)
    .map(
      ([state, p], at) =>
        html`${at > 0 ? " + " : ""}${p === "1" ? "" : `${shortForm(p)}\u00a0`}${briefName(state, side)}`,
    );
  return html`${terms}${targets.length > most ? " + …" : nothing}`;
}

/** Where a move meets its best reply. */
function replyEntry(tables: HausdorffTable[], table: number, side: Side, line: number): Entry | undefined {
  const reply = tables[table]?.[side][line]?.reply;
  if (reply === undefined) return undefined;
  return side === "left" ? { table, row: line, column: reply } : { table, row: reply, column: line };
}

export const bestEntry = ({ attack, tables }: Unfolded): Entry | undefined =>
  attack && replyEntry(tables, attack.table, attack.side, attack.line);

/** The first lines, and the one that must be seen. */
function shownLines(lines: HausdorffLine[], wanted: number | undefined): [HausdorffLine, number][] {
  return lines.flatMap((line, at): [HausdorffLine, number][] =>
    at < MOST_LINES || at === wanted ? [[line, at]] : [],
  );
}

export interface Chooser {
  open: Entry | undefined;
  choose(entry: Entry): void;
}

const STAR = html` <span title="The most telling move">★</span>`;

function grid({ attack }: Unfolded, table: HausdorffTable, index: number, { open, choose }: Chooser) {
  const own = open?.table === index ? open : undefined;
  const [rows, columns] = [shownLines(table.left, own?.row), shownLines(table.right, own?.column)];
  const worth = (side: Side, [line, at]: [HausdorffLine, number]) => {
    const isBest = attack?.table === index && attack.side === side && attack.line === at;
    return html`<td class=${isBest ? "current" : "total"}>${fraction(line.worth)}${isBest ? STAR : nothing}</td>`;
  };
  const entry = (row: number, column: number) =>
    html`<td class="pick"><button aria-pressed=${own?.row === row && own.column === column}
      @click=${() => choose({ table: index, row, column })}>${shortForm(table.costs[row]?.[column] ?? "0")}</button></td>`;
  const key = (side: Side, lines: [HausdorffLine, number][]) =>
    lines.map(([line, at]) => html`${lineName(side, at)} = ${briefSum(line.transition.to, side)}`);
  return html`<table class="hausdorff">
      <tr><th scope="col">${actionName(table.action)}</th>
        ${columns.map(([, at]) => html`<th scope="col">${lineName("right", at)}</th>`)}<th scope="col" class="total">best reply</th></tr>
      ${rows.map(
        (row) => html`<tr><th scope="row">${lineName("left", row[1])}</th>
          ${columns.map(([, column]) => entry(row[1], column))}${worth("left", row)}</tr>`,
      )}
      <tr><th scope="row" class="total">best reply</th>${columns.map((column) => worth("right", column))}<td class="total"></td></tr>
    </table>
    ${list([...key("left", rows), ...key("right", columns)], { kind: "run-on move-key", total: table.left.length + table.right.length })}`;
}

/** Each move with the cost of its best reply, the most telling one first. `only` limits it to one table. */
export function moveList(
  { pair, tables, attack }: Unfolded,
  { open, choose }: Chooser,
  { only, most = 4 * MOST_LINES }: { only?: number; most?: number },
): TemplateResult {
  const moves = tables.flatMap((table, index) =>
    (only !== undefined && only !== index ? [] : (["left", "right"] as const)).flatMap((side) =>
      table[side].map((line, at) => {
        const isBest = attack?.table === index && attack.side === side && attack.line === at;
        return { ...line, side, isBest, entry: replyEntry(tables, index, side, at) };
      }),
    ),
  );
  moves.sort((a, b) => Number(b.isBest) - Number(a.isBest));
  const opened = moves.find(({ entry }) => entry && JSON.stringify(entry) === JSON.stringify(open));
  const items = moves.slice(0, most).map((move) => {
    const { transition, side, worth, isBest, entry } = move;
    const arrow = transition.action === "" ? "→" : html`–${actionName(transition.action)}→`;
    return html`<button class="option shipment" aria-pressed=${move === opened} ?disabled=${!entry} @click=${() => entry && choose(entry)}>
      <span>${briefName(pair[side === "left" ? 0 : 1], side)} ${arrow} ${briefSum(transition.to, side, 2)}</span>
      <b>${shortForm(worth)}${isBest ? STAR : nothing}</b></button>`;
  });
  const entries = only === undefined ? 0 : (tables[only]?.costs.flat().length ?? 0);
  return list(items, { kind: "options", total: Math.max(moves.length, entries) });
}

/** The table of one action, with a button for each other. */
export function hausdorffTable(
  unfolded: Unfolded,
  discount: Fraction,
  chooser: Chooser,
  index: number,
  showTable: (index: number) => void,
): TemplateResult {
  const { tables, attack } = unfolded;
  const table = tables[index];
  const actions = tables.map(
    ({ action }, at) =>
      html`<button class="chip" aria-pressed=${at === index} @click=${() => showTable(at)}>${actionName(action)}${at === attack?.table ? STAR : nothing}</button>`,
  );
  return html`${tables.length > 1 ? list(actions, { kind: "chips", label: "Actions" }) : nothing}
    ${table && either(grid(unfolded, table, index, chooser), moveList(unfolded, chooser, { only: index }))}
    ${aside(html`Each move gets its cheapest reply${discount === "1" ? "" : ", times the discount"}, and the dearest of those (★) counts.${onScreen(" Pick an entry to see its ribbons.")}`)}`;
}

export const hausdorffStyles = css`
  .hausdorff { margin-inline: auto; }
  .hausdorff th, .hausdorff td:not(.pick) { padding: 0.2em 0.55em; white-space: nowrap; }
  .move-key { align-items: baseline; justify-content: center; font-size: var(--small); }
  .main.centred > .body > .either:has(.options) { width: 30em; min-width: min-content; }
  .option:disabled { cursor: default; }
`;
