/** Closes a modal dialog on a click outside it. Safari does not know `closedby`. */

let beganOutside = false;

/** A dialog's listener for both `pointerdown` and `click`: a selection that only ends outside is a click there too. */
export function lightDismiss({ type, target, currentTarget, clientX, clientY }: MouseEvent): void {
  const dialog = currentTarget as HTMLDialogElement;
  const { left, right, top, bottom } = dialog.getBoundingClientRect();
  // The backdrop's events go to the dialog itself.
  const isOutside =
    target === dialog && (clientX < left || clientX > right || clientY < top || clientY > bottom);
  if (type === "pointerdown") beganOutside = isOutside;
  else if (beganOutside && isOutside) dialog.close();
}
