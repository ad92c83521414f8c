import type { ReactiveControllerHost } from "lit";
import { isPrintExpected } from "../../base/theme/printing.ts";
import { failureMessage } from "../../state/document/data-source.ts";
import { isAnotherShape } from "../graph/camera.ts";
import type { LaidOutGraph } from "../graph/laid-out.ts";
import {
  chooseExcerpt,
  type Excerpt,
  type ExcerptRequest,
  fits,
  isComplete,
  layOutForPaper,
  loadGraph,
} from "./excerpt.ts";
import { holds } from "./neighbourhood.ts";

/** A neighbourhood is chosen again once its room has grown by this factor. */
const GROWTH = 1.15;

const areEqual = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);
const haveSameScope = (a: ExcerptRequest, b: ExcerptRequest): boolean =>
  a.source === b.source && areEqual(a.scope, b.scope);

/** Keeps an excerpt for as long as it serves, so that the picture stays still from step to step. */
export class ExcerptLoader {
  excerpt: Excerpt | undefined;
  /** To be printed in place of an excerpt that is only a part. It is made beforehand, since printing does not wait. */
  onPaper: LaidOutGraph | undefined;

  problem = "";
  isBusy = false;
  /** Whether the excerpt is still that of another document or scope. */
  isOutdated = true;
  private request: ExcerptRequest | undefined;

  constructor(private readonly host: ReactiveControllerHost) {}

  /** The host calls this on each update. A load ends with an update, so a request that had to wait comes again. */
  want(request: ExcerptRequest): void {
    const last = this.request;
    const isOther =
      !last ||
      !haveSameScope(last, request) ||
      !areEqual(last.style, request.style) ||
      last.extent !== request.extent;
    if (isOther || (!this.isBusy && !this.serves(last, request))) void this.load(request);
  }

  private serves(last: ExcerptRequest, { focus, room, roomBesideOverview, extent }: ExcerptRequest): boolean {
    if (!this.excerpt || this.isOutdated) return true;
    const { shown, hasOverview, isWhole } = this.excerpt;
    if (!areEqual(last.focus, focus)) {
      // The user who walks to a dashed state wants to see its moves.
      const isDeadEnd =
        focus.isChosen && shown.graph.states.some(({ name, cut }) => cut && focus.states.includes(name));
      if (!holds(shown.graph, focus) || (isDeadEnd && !isWhole)) return false;
    }
    if (areEqual(last.room, room)) return true;
    if (isAnotherShape(last.room, room)) return false;
    if (isWhole && extent !== "legible") return true;
    if (!hasOverview) return fits(shown, room);
    return fits(shown, roomBesideOverview) && room.height < last.room.height * GROWTH;
  }

  private async preparePaper(excerpt: Excerpt, request: ExcerptRequest): Promise<void> {
    const whole = await layOutForPaper(excerpt, request).catch(() => undefined);
    if (this.excerpt === excerpt) this.onPaper = whole;
  }

  private async load(request: ExcerptRequest): Promise<void> {
    const [last, earlier] = [this.request, this.excerpt];
    this.isOutdated ||= !last || !haveSameScope(last, request);
    [this.request, this.isBusy] = [request, true];
    const isWanted = () => this.request === request;
    const known = this.isOutdated ? undefined : earlier?.loaded;
    const earlierRoom = earlier?.isWhole ? earlier.room : undefined;
    try {
      const isKnown = known && !known.quotient && isComplete(known) && holds(known, request.focus);
      const loaded = isKnown ? known : await loadGraph(request);
      if (!isWanted()) return;
      const room = isAnotherShape(earlierRoom, request.room) ? undefined : earlierRoom;
      const excerpt = await chooseExcerpt(loaded, request, room, isWanted);
      if (!isWanted()) return;
      [this.excerpt, this.onPaper, this.problem, this.isOutdated] = [excerpt, undefined, "", false];
      if (isPrintExpected()) void this.preparePaper(excerpt, request);
    } catch (error) {
      if (isWanted()) this.problem = failureMessage(error) ?? "";
    } finally {
      if (isWanted()) this.isBusy = false;
      this.host.requestUpdate();
    }
  }
}
