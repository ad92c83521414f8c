/**
 * Makes a box's content fit it without scrolling, by leaving out what can best be spared. It works on the marks of
 * `views/common/parts.ts`, and sets attributes directly, so it never draws a picture again.
 */
import { moreText } from "../base/text/inline.ts";

/** A list is cut below this many items only when nothing else is left to give way. */
const FEW_ITEMS = 3;
const KEPT = '[aria-current], [aria-pressed="true"], :focus';

const excess = (box: Element): number => Math.max(0, box.scrollHeight - box.clientHeight - 1);
const isTooWide = (box: Element): boolean => box.scrollWidth > box.clientWidth + 1;
const all = (box: Element, selector: string): HTMLElement[] => [
  ...box.querySelectorAll<HTMLElement>(selector),
];

const itemsOf = (list: Element): HTMLElement[] => all(list, ":scope > :not(.rest, [data-cut])");

function countCut(list: Element): void {
  const button = (list.closest(".rows") ?? list).querySelector<HTMLElement>(
    ":scope > .more, :scope > .rest > .more",
  );
  if (!button) return;
  const hidden = Number(button.dataset.unlisted) + all(list, ":scope > [data-cut]").length;
  const text = hidden > 0 ? moreText(hidden) : "";
  if (button.textContent !== text) button.textContent = text;
}

/** Cuts about `height` pixels from a list, furthest from its chosen item or its kept end first. */
function cutList(list: HTMLElement, height: number, least: number): void {
  const items = itemsOf(list);
  const chosen = items.findIndex((item) => item.matches(KEPT) || item.querySelector(KEPT));
  const centre = chosen >= 0 ? chosen : list.dataset.list === "last" ? items.length - 1 : 0;
  const furthest = [...items.entries()].sort(
    ([a], [b]) => Math.abs(b - centre) - Math.abs(a - centre) || a - b,
  );
  const wanted = Math.max(1, Math.floor((items.length * height) / list.offsetHeight / 2));
  for (const [, item] of furthest.slice(0, Math.min(wanted, items.length - least))) item.dataset.cut = "";
  countCut(list);
}

function cutLists(box: Element, least: number): void {
  while (excess(box) > 0) {
    const [tallest] = all(box, "[data-list]")
      .filter((list) => list.offsetHeight > 0 && itemsOf(list).length > least)
      .sort((a, b) => b.offsetHeight - a.offsetHeight);
    if (!tallest) return;
    cutList(tallest, excess(box), least);
  }
}

/** Marks the matching elements, from the last, for as long as the box is too full. */
function markWhile(box: Element, selector: string, mark: string, isTooFull: (box: Element) => unknown): void {
  for (const element of all(box, selector).reverse()) {
    if (!isTooFull(box)) return;
    if (!element.matches(":focus-within")) element.setAttribute(mark, "");
  }
}

/** Folding and cutting come in large pieces, so the last of them may have left room for an entry again. */
function unfoldWhereRoom(box: Element): void {
  for (const entry of all(box, "[data-folded]")) {
    entry.removeAttribute("data-folded");
    if (excess(box) > 0) entry.setAttribute("data-folded", "");
  }
}

/** With `showsAll`, nothing is left out. A box that is still too full scrolls, and so needs the keyboard's focus. */
export function fitContent(box: HTMLElement, showsAll = false): void {
  for (const mark of ["data-cut", "data-compact", "data-folded"])
    for (const element of all(box, `[${mark}]`)) element.removeAttribute(mark);
  for (const list of all(box, "[data-list]")) countCut(list);
  if (!showsAll) {
    markWhile(box, ".either", "data-compact", isTooWide);
    markWhile(box, ".optional", "data-cut", excess);
    cutLists(box, FEW_ITEMS);
    markWhile(box, ".either", "data-compact", excess);
    cutLists(box, FEW_ITEMS);
    markWhile(box, ".entry ~ .entry", "data-folded", excess);
    cutLists(box, 1);
    unfoldWhereRoom(box);
  }
  box.tabIndex = excess(box) > 0 || isTooWide(box) ? 0 : -1;
}
