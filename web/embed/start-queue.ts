/**
 * Decides when each embed starts: at once if it is near the screen, and otherwise after the others, one at a time.
 * A browser does not wait for a page that it is about to print, so every embed must be ready before then.
 */

const NEAR = "150px";
/** A slow embed holds up those that are off the screen for no longer than this. */
const LONGEST_WAIT_MS = 1000;

/** Starts an embed, and resolves once it has its answers. */
type Start = () => Promise<void>;

const waiting = new Map<Element, Start>();
let running = 0;

const nearness = new IntersectionObserver(
  (entries) => {
    for (const { target, isIntersecting } of entries) if (isIntersecting) startNow(target);
    startNext();
  },
  { rootMargin: NEAR },
);

function startNext(): void {
  const [next] = waiting.keys();
  if (running === 0 && next) startNow(next);
}

export function enqueue(embed: Element, start: Start): void {
  waiting.set(embed, start);
  nearness.observe(embed);
  // The observer is silent in a background tab, and in an iframe that is out of sight.
  setTimeout(startNext, LONGEST_WAIT_MS);
}

export function dequeue(embed: Element): void {
  waiting.delete(embed);
  nearness.unobserve(embed);
}

export function startNow(embed: Element): void {
  const start = waiting.get(embed);
  if (!start) return;
  dequeue(embed);
  running++;
  void Promise.race([start(), new Promise((resume) => setTimeout(resume, LONGEST_WAIT_MS))]).then(() => {
    running--;
    setTimeout(startNext);
  });
}
