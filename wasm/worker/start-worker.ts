import InlineWorker from "./worker.ts?worker&inline";

/** Starts worker.ts, which the build puts inside the page's script. Tests pass a fake in its place. */
export const startEngineWorker = (): Worker => new InlineWorker();
