/** Which cell of a `compare` is open. The stage shows that cell as a question of its own. */
import { cellQuestion } from "../../wasm/protocol/compare.ts";
import type { Answer } from "../../wasm/protocol/index.ts";

interface Asked {
  question: number;
  answer: Answer | undefined;
  topic: string;
}

export class OpenCell {
  private cell: { topic: string; index: number } | undefined;

  /** Without an index, goes back to the table. */
  open(topic: string, index?: number): void {
    this.cell = index === undefined ? undefined : { topic, index };
  }

  /** What to show for the selected question. A question about something else closes the cell. */
  within(selected: Asked): Asked {
    if (this.cell?.topic !== selected.topic) this.cell = undefined;
    if (!this.cell || selected.answer?.query !== "compare") return selected;
    const { index, topic } = this.cell;
    const answer = selected.answer.cells[index]?.answer;
    if (!answer) return selected;
    return { question: cellQuestion(selected.question, index), answer, topic: `${topic} ${index}` };
  }
}
