/** F(m) at one pair: a table of Kantorovich distances for each action, and the attack that it makes best. */
import { css, html, nothing, type TemplateResult } from "lit";
import { describeLabels } from "../../../wasm/narration/distance.ts";
import { move, moves, opposite, subscript, weightedSum } from "../../../wasm/narration/phrases.ts";
import type {
  Fraction,
  HausdorffLine,
  HausdorffTable,
  Side,
  Unfolded,
} from "../../../wasm/protocol/index.ts";
import { shortForm } from "../../base/text/fraction.ts";
import { andMore, fraction, sentence, stateName } from "../../base/text/inline.ts";
import type { Entry } from "./choice.ts";

const MOST_LINES = 10;
const MOST_TABLES = 8;

const lineName = (side: Side, line: number): TemplateResult =>
  html`<i class="name ${side}">${side === "left" ? "Δ" : "Θ"}${subscript(line + 1)}</i>`;

/** Where the best attack meets its best reply. */
export function bestEntry({ attack, tables }: Unfolded): Entry | undefined {
  const reply = attack && tables[attack.table]?.[attack.side][attack.line]?.reply;
  if (!attack || reply === undefined) return undefined;
  const [row, column] = attack.side === "left" ? [attack.line, reply] : [reply, attack.line];
  return { table: attack.table, row, column };
}

function finding({ pair, labels, attack, tables, value }: Unfolded, discount: Fraction): TemplateResult {
  if (labels)
    return html`${sentence(describeLabels(pair, labels))}, so they are <b>1</b> apart whatever they do.`;
  const table = attack && tables[attack.table];
  const line = attack && table?.[attack.side][attack.line];
  if (!attack || !table || !line) return html`Neither state can move, so nothing tells them apart: <b>0</b>.`;
  const other = opposite(attack.side);
  const defender = stateName(pair[other === "left" ? 0 : 1], other);
  const attacking = sentence(move(line.transition, attack.side));
  const reply = line.reply === undefined ? undefined : table[other][line.reply];
  if (!reply)
    return html`${defender} has ${sentence(moves(0, table.action))} to answer ${attacking}, which costs <b>1</b>.`;
  const cost = html`${discount === "1" ? "" : html`, after the discount of ${fraction(discount)},`} costs <b>${fraction(value)}</b>`;
  return html`The best attack is ${attacking}. The best reply, ${sentence(move(reply.transition, other))}${discount === "1" ? "," : ""}${cost}.`;
}

/** The first lines, and the one that must be seen. */
function shownLines(lines: HausdorffLine[], wanted: number | undefined): [HausdorffLine, number][] {
  return lines.flatMap((line, at): [HausdorffLine, number][] =>
    at < MOST_LINES || at === wanted ? [[line, at]] : [],
  );
}

function grid(
  unfolded: Unfolded,
  table: HausdorffTable,
  index: number,
  open: Entry | undefined,
  choose: (entry: Entry) => void,
) {
  const { attack } = unfolded;
  const own = open?.table === index ? open : undefined;
  const [rows, columns] = [shownLines(table.left, own?.row), shownLines(table.right, own?.column)];
  const worth = (side: Side, [line, at]: [HausdorffLine, number]) => {
    const isBest = attack?.table === index && attack.side === side && attack.line === at;
    return html`<td class=${isBest ? "current" : "total"}>${fraction(line.worth)}${isBest ? html` <span title="The best attack">★</span>` : nothing}</td>`;
  };
  const entry = (row: number, column: number) =>
    html`<td class="pick"><button aria-pressed=${own?.row === row && own.column === column}
      @click=${() => choose({ table: index, row, column })}>${shortForm(table.costs[row]?.[column] ?? "0")}</button></td>`;
  const key = (side: Side, lines: [HausdorffLine, number][]) =>
    html`${lines.map(([line, at]) => html`<li>${lineName(side, at)} = ${sentence(weightedSum(line.transition.to, side))}</li>`)}
      ${table[side].length > lines.length ? html`<li>${andMore(table[side].length - lines.length)}</li>` : nothing}`;
  return html`<div class="hausdorff">
    <table>
      <tr><th scope="col">${table.action === "" ? "→" : sentence([{ action: table.action }])}</th>
        ${columns.map(([, at]) => html`<th scope="col">${lineName("right", at)}</th>`)}<th scope="col" class="total">best reply</th></tr>
      ${rows.map(
        (row) => html`<tr><th scope="row">${lineName("left", row[1])}</th>
          ${columns.map(([, column]) => entry(row[1], column))}${worth("left", row)}</tr>`,
      )}
      <tr><th scope="row" class="total">best reply</th>${columns.map((column) => worth("right", column))}<td class="total"></td></tr>
    </table>
    <ul class="aside">${key("left", rows)}${key("right", columns)}</ul>
  </div>`;
}

export function hausdorffTables(
  unfolded: Unfolded,
  discount: Fraction,
  open: Entry | undefined,
  choose: (entry: Entry) => void,
): TemplateResult {
  const { tables, attack } = unfolded;
  const found = html`<p>${finding(unfolded, discount)}</p>`;
  if (!bestEntry(unfolded)) return found;
  const shown = [...tables.entries()]
    .sort(([a], [b]) => Number(b === attack?.table) - Number(a === attack?.table))
    .slice(0, MOST_TABLES);
  return html`${found}${shown.map(([index, table]) => grid(unfolded, table, index, open, choose))}
    ${andMore(tables.length - shown.length)}
    <p class="aside">Pick an entry to see how Δ is moved onto Θ. Each move gets its cheapest reply${
      discount === "1" ? "" : ", times the discount"
    }; the dearest (★) counts.</p>`;
}

export const hausdorffStyles = css`
  .hausdorff { display: flex; flex-wrap: wrap; gap: 0.4em 1em; align-items: start; }
  .hausdorff th, .hausdorff td:not(.pick) { padding: 0.2em 0.55em; white-space: nowrap; }
  .hausdorff ul { flex: 1 1 11em; list-style: none; }
  td.pick { padding: 0; }
  td.pick > button { width: 100%; min-width: 24px; min-height: max(24px, 1.9em); padding: 0.1em 0.55em; border: 0; background: none; white-space: nowrap; }
  td.pick > button:hover { background: var(--neutral-fill); }
  td.pick > button[aria-pressed="true"] { background: var(--accent-fill); box-shadow: inset 0 0 0 2px var(--accent); }
`;
