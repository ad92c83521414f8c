import type { Stage } from "../stage/stage.ts";

/** Keys arrive only while the focus is inside an embed. Those that it uses must not also turn a deck's slides. */
export function routeKey(event: KeyboardEvent, stage: Stage | null): void {
  const path = event.composedPath();
  const [target] = path;
  const editing = path.some(
    (node) => node instanceof Element && node.matches("pbisim-editor, input, select, textarea"),
  );
  if (event.type === "keydown" && event.key === "Escape" && !event.defaultPrevented) {
    if (target instanceof HTMLElement || target instanceof SVGElement) target.blur();
    event.stopPropagation();
    return;
  }
  if (event.type === "keydown" && !editing) stage?.press(event);
  const activating =
    [" ", "Enter"].includes(event.key) && target instanceof Element && target.matches("button, summary");
  if (editing || activating || event.defaultPrevented) event.stopPropagation();
}
