import "../components/model-card/model-card.ts";
import type { Stage } from "../stage/stage.ts";

/** So large that a graph is drawn whole, unless it has too many states to be drawn at all. */
const SHEET = "position: fixed; left: -9999px; top: 0; width: 4500px; height: 3000px";

/** Draws the model out of sight, since the stage may show a part of it, or another picture. `read` gets its card. */
export async function withWholeModel<Result>(stage: Stage, read: (card: Element) => Result): Promise<Result> {
  const model = Object.assign(document.createElement("pbisim-model"), {
    source: stage.document?.source,
    emphasis: stage.emphasis,
    inert: true,
    ariaBusy: "true",
  });
  model.style.cssText = SHEET;
  stage.renderRoot.append(model);
  try {
    do await new Promise(requestAnimationFrame);
    while (model.ariaBusy === "true" && model.source?.isCurrent());
    const card = model.shadowRoot?.querySelector(".card");
    if (!card || !model.source?.isCurrent()) throw new Error("The text changed before its model was drawn.");
    return read(card);
  } finally {
    model.remove();
  }
}
