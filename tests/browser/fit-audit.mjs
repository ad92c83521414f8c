/** Finds what scrolls, overlaps, is clipped or is too small to read in the stage, from the browser's own geometry. */

export const SCREENS = {
  laptop: { viewport: { width: 1366, height: 680 }, leastShare: 0.25, leastText: 13 },
  phone: { viewport: { width: 390, height: 760 }, leastShare: 0.35, leastText: 12 },
};

/** Runs in the page. Resolves once the stage and its graphs have nothing more to draw. */
export async function settle(stage) {
  const frame = () => new Promise((resume) => requestAnimationFrame(resume));
  const isBusy = () =>
    !stage.present ||
    stage.present.waiting ||
    stage.isUpdatePending ||
    stage.renderRoot.querySelector('[aria-busy="true"]:not([hidden])');
  for (let calm = 0; calm < 3; calm = isBusy() ? 0 : calm + 1) await frame();
}

/** Runs in the page. Each fault is a line of text. The text of what matches `controls` may be of any size. */
export function faultsIn(stage, { leastShare, leastText, controls, pageScrolls = false }) {
  const faults = [];
  const nameOf = (node) =>
    node instanceof Text
      ? `"${node.data.trim().slice(0, 30)}"`
      : `<${node.localName} ${node.getAttribute("class") ?? ""}> ${node.parentElement?.dataset.state ?? ""}`.trim();
  const [texts, solids] = [[], []];

  function checkInside(node, rect, frames) {
    const frame = frames.find(
      ({ left, right, top, bottom }) =>
        rect.left < left - 1 || rect.right > right + 1 || rect.top < top - 1 || rect.bottom > bottom + 1,
    );
    if (frame) faults.push(`${nameOf(node)} is clipped`);
  }

  function visitText(node, element, frames) {
    if (node.data.trim() === "") return;
    const matrix = element.getScreenCTM?.() ?? { a: 1, b: 0 };
    const size = Number.parseFloat(getComputedStyle(element).fontSize) * Math.hypot(matrix.a, matrix.b);
    if (size === 0) return;
    if (size < leastText - 0.05 && !(controls && element.closest(controls)))
      faults.push(`${nameOf(node)} is ${size.toFixed(1)} px`);
    const range = new Range();
    range.setStart(node, node.data.search(/\S/));
    range.setEnd(node, node.data.trimEnd().length);
    for (const { left, right, top, bottom, height } of range.getClientRects()) {
      // A line's box is taller than its letters.
      const spare = Math.abs(matrix.b) > 0.01 ? 0 : Math.max(0, height - 0.75 * size) / 2;
      const rect = { left, right, top: top + spare, bottom: bottom - spare };
      texts.push({ node, owner: element, rect });
      checkInside(node, rect, frames);
    }
  }

  function visit(element, frames) {
    const style = getComputedStyle(element);
    if (
      style.display === "none" ||
      [style.visibility, style.contentVisibility].includes("hidden") ||
      element.matches(".unseen, title, style")
    )
      return;
    const rect = element.getBoundingClientRect();
    const clips = element.matches("svg") || (element instanceof HTMLElement && style.overflow !== "visible");
    const overflows =
      element.scrollHeight > element.clientHeight + 1 || element.scrollWidth > element.clientWidth + 1;
    if (/auto|scroll/.test(style.overflow) && overflows) faults.push(`${nameOf(element)} scrolls`);
    if (element.matches(".button, input, .node > .outline")) {
      solids.push({ node: element, owner: element.closest(".node") ?? element, rect });
      checkInside(element, rect, frames);
    }
    const children = element.assignedNodes?.({ flatten: true }) ?? (element.shadowRoot ?? element).childNodes;
    const inner = clips ? [...frames, rect] : frames;
    for (const child of children) {
      if (element.matches("details:not([open])") && child.localName !== "summary") continue;
      if (child instanceof Text) visitText(child, element, inner);
      else if (child instanceof Element) visit(child, inner);
    }
  }

  visit(stage, [stage.getBoundingClientRect(), { left: 0, top: 0, right: innerWidth, bottom: innerHeight }]);
  const things = [...texts, ...solids];
  for (const [index, a] of things.entries()) {
    for (const b of things.slice(index + 1)) {
      const across = Math.min(a.rect.right, b.rect.right) - Math.max(a.rect.left, b.rect.left);
      const down = Math.min(a.rect.bottom, b.rect.bottom) - Math.max(a.rect.top, b.rect.top);
      if (across > 2 && down > 2 && !a.owner.contains(b.owner) && !b.owner.contains(a.owner))
        faults.push(`${nameOf(a.node)} overlaps ${nameOf(b.node)}`);
    }
  }

  const page = document.documentElement;
  if ((page.scrollHeight > innerHeight && !pageScrolls) || page.scrollWidth > innerWidth)
    faults.push("the page scrolls");
  const { width, height } = stage.renderRoot.querySelector(".picture").getBoundingClientRect();
  const share = (width * height) / (innerWidth * innerHeight);
  if (share < leastShare) faults.push(`the picture has ${(100 * share).toFixed(1)}% of the screen`);
  return [...new Set(faults)];
}
