/** A move takes away the button that made it. The focus then goes to the next turn, so that Tab leads to its first choice. */

/** Nothing has the focus, or something that is no longer shown. */
function isLost(document: Document): boolean {
  let focused = document.activeElement;
  while (focused?.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement;
  return (
    !focused ||
    focused === document.body ||
    focused.matches(".stage") ||
    focused.getClientRects().length === 0
  );
}

export function catchFocus(element: Element | undefined): void {
  if (!(element instanceof HTMLElement)) return;
  const check = () => isLost(element.ownerDocument) && element.focus({ preventScroll: true });
  queueMicrotask(check);
  // The graph is drawn after the turn, and may drop the arrow that had the focus.
  requestAnimationFrame(check);
}
