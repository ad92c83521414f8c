/** A user at any driver's browser. Elements are found by a selector, in all shadow roots, and by a part of their text. */
import { expect } from "@playwright/test";
import type { Driver, Point } from "./driver.ts";

const DRAG_STEPS = 4;

/** Runs in the page. */
function findAll(selector: string, text: string): Element[] {
  const below = (root) =>
    [...root.querySelectorAll("*")].flatMap((element) => [
      element,
      ...(element.shadowRoot ? below(element.shadowRoot) : []),
    ]);
  return below(document).filter((element) => element.matches(selector) && element.textContent.includes(text));
}

/** Runs in the page. The box of the first element that is drawn, once it has stopped moving. */
async function restingBox(elements: Element[]) {
  const element = elements.find((each) => each.checkVisibility());
  if (!element) return null;
  element.scrollIntoView({ block: "nearest", behavior: "instant" });
  const box = () => JSON.stringify(element.getBoundingClientRect());
  const before = box();
  for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
  return element.isConnected && box() === before ? JSON.parse(before) : null;
}

/** Runs in the page. */
function recordErrors() {
  globalThis.errors = [];
  addEventListener("error", ({ message }) => globalThis.errors.push(message));
  addEventListener("unhandledrejection", ({ reason }) => globalThis.errors.push(String(reason)));
}

/** A selector, or a selector and a part of the text. */
export type Target = string | [string, string];

function all(target: Target): string {
  const [selector, text = ""] = [target].flat();
  return `(${findAll})(${JSON.stringify(selector)}, ${JSON.stringify(text)})`;
}

export class Visitor {
  constructor(readonly driver: Driver) {}

  /** Loads the page afresh, even if only its fragment differs from the last one's. */
  async open(url: string) {
    await this.expectNoErrors();
    await this.driver.goto("about:blank");
    await this.driver.goto(url);
    await this.run(recordErrors);
  }

  async reload() {
    await this.expectNoErrors();
    await this.driver.reload();
    await this.run(recordErrors);
  }

  async expectNoErrors() {
    expect(await this.run(() => globalThis.errors?.splice(0) ?? []), "uncaught errors").toEqual([]);
  }

  run(inPage: () => unknown) {
    return this.driver.evaluate(`(${inPage})()`);
  }

  /** Runs a function in the page, on all the elements that match. */
  read(target: Target, inPage: (elements) => unknown) {
    return this.driver.evaluate(`(${inPage})(${all(target)})`);
  }

  count(target: Target) {
    return this.read(target, (elements) => elements.length);
  }

  /** Waits until one of the elements has these words. */
  sees(selector: string, words: string) {
    const text = () => this.read(selector, (elements) => elements.map((each) => each.textContent).join("\n"));
    return expect.poll(text, selector).toContain(words);
  }

  async boxOf(target: Target): Promise<DOMRect> {
    let box: DOMRect;
    await expect(async () => {
      box = await this.read(target, restingBox);
      expect(box, `the box of ${target}`).not.toBeNull();
    }).toPass({ timeout: 20_000 });
    return box;
  }

  /** The point at these shares of the element's width and height. */
  async pointIn(target: Target, across = 0.5, down = 0.5): Promise<Point> {
    const { x, y, width, height } = await this.boxOf(target);
    return { x: Math.round(x + across * width), y: Math.round(y + down * height) };
  }

  async click(target: Target) {
    await this.driver.stroke([await this.pointIn(target)]);
  }

  drag(from: Point, to: Point) {
    const along = (axis: "x" | "y", step: number) =>
      Math.round(from[axis] + ((to[axis] - from[axis]) * step) / DRAG_STEPS);
    return this.driver.stroke(
      Array.from({ length: DRAG_STEPS + 1 }, (_, step) => ({ x: along("x", step), y: along("y", step) })),
    );
  }

  chooseFile(path: string) {
    return this.driver.chooseFile(`${all("input[type=file]")}[0]`, path);
  }
}
