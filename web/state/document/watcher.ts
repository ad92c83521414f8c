import type { ReactiveController, ReactiveControllerHost } from "lit";
import type { LiveDocument } from "./live-document.ts";

/** Draws an element again whenever its `document` changes. */
export class DocumentWatcher implements ReactiveController {
  private watched: LiveDocument | undefined;
  private stop: (() => void) | undefined;

  constructor(private readonly host: ReactiveControllerHost & { document: LiveDocument | undefined }) {
    host.addController(this);
  }

  hostConnected(): void {
    this.host.requestUpdate();
  }

  hostUpdate(): void {
    if (this.watched === this.host.document) return;
    this.stop?.();
    this.watched = this.host.document;
    this.stop = this.watched?.listen(() => this.host.requestUpdate());
  }

  hostDisconnected(): void {
    this.stop?.();
    this.watched = undefined;
  }
}
