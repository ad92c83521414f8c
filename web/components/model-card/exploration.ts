import type { ReactiveControllerHost } from "lit";
import type { Graph, GraphRequest, StateName, Variant } from "../../../wasm/protocol/index.ts";
import { type DataSource, failureMessage } from "../../state/document/data-source.ts";

const FIRST_LISTED = 8;
/** "And 40 more" lists this many times as many. */
const MORE = 6;

/** The reply to the latest of a series of requests. One runs at a time, so typing never queues searches. */
class LatestReply {
  /** Kept until the next one arrives. */
  graph: Graph | undefined;
  problem = "";
  isBusy = false;
  private asked: { source: DataSource; key: string } | undefined;

  constructor(private readonly host: ReactiveControllerHost) {}

  want(source: DataSource, request: GraphRequest | undefined): void {
    if (!request) [this.graph, this.problem] = [undefined, ""];
    const key = JSON.stringify(request ?? null);
    if (this.isBusy || (this.asked?.source === source && this.asked.key === key)) return;
    this.asked = { source, key };
    if (request) void this.ask(source, request);
  }

  private async ask(source: DataSource, request: GraphRequest): Promise<void> {
    this.isBusy = true;
    try {
      [this.graph, this.problem] = [await source.graph(request), ""];
    } catch (error) {
      this.problem = failureMessage(error) ?? "";
    }
    // The host's update asks again, which may concern a request that came while this one ran.
    this.isBusy = false;
    this.host.requestUpdate();
  }
}

/** What the user is looking for and looking at. */
export class Exploration {
  readonly found: LatestReply;
  readonly inspected: LatestReply;
  search = "";
  /** Whether the matches are listed in place of the selected state's details. */
  listsMatches = false;
  /** What the next click on the graph does with the selected state. */
  next: "compare" | "place" | undefined;
  /** The states that the user has walked through. The last is selected. */
  private trail: StateName[] = [];
  /** Waits for the matches of a search that was entered before they came. */
  private takeMatch: ((state: StateName) => void) | undefined;
  private mostMatches = FIRST_LISTED;
  private mostDetails = FIRST_LISTED;

  constructor(private readonly host: ReactiveControllerHost) {
    [this.found, this.inspected] = [new LatestReply(host), new LatestReply(host)];
  }

  get selected(): StateName | undefined {
    return this.trail.at(-1);
  }

  get previous(): StateName | undefined {
    return this.trail.at(-2);
  }

  get isBusy(): boolean {
    return this.found.isBusy || this.inspected.isBusy;
  }

  /** The host calls this on each update. Classes are those of `variant`. */
  load(source: DataSource, variant: Variant | undefined): void {
    const ofClasses = variant && { variant };
    const { search: find, selected: inspect, inspected } = this;
    this.found.want(source, find.trim() === "" ? undefined : { find, limit: this.mostMatches, ...ofClasses });
    inspected.want(
      source,
      inspect === undefined ? undefined : { inspect, limit: this.mostDetails, ...ofClasses },
    );
    // An edit has removed the state.
    if (!inspected.isBusy && inspected.graph?.total === 0) this.select(undefined);
    if (this.found.isBusy) return;
    const [take, first] = [this.takeMatch, this.found.graph?.states[0]];
    this.takeMatch = undefined;
    // The host is in the middle of an update, which could not take in the changes.
    if (take && first) queueMicrotask(() => take(first.name));
  }

  takeFirstMatch(take: (state: StateName) => void): void {
    this.takeMatch = take;
    this.host.requestUpdate();
  }

  find(search: string): void {
    [this.search, this.listsMatches, this.mostMatches] = [search, search.trim() !== "", FIRST_LISTED];
    this.expect(undefined);
  }

  /** Starts a new trail. */
  select(state: StateName | undefined): void {
    this.follow(state === undefined ? [] : [state]);
  }

  walkTo(state: StateName): void {
    this.follow(state === this.selected ? this.trail : [...this.trail, state]);
  }

  walkBack(): void {
    this.follow(this.trail.slice(0, -1));
  }

  expect(next: Exploration["next"]): void {
    this.next = next;
    this.host.requestUpdate();
  }

  listMore(): void {
    if (this.listsMatches) this.mostMatches *= MORE;
    else this.mostDetails *= MORE;
    this.host.requestUpdate();
  }

  private follow(trail: StateName[]): void {
    [this.trail, this.mostDetails, this.listsMatches] = [trail, FIRST_LISTED, false];
    this.expect(undefined);
  }
}
