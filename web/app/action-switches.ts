import { ChangeSet, Text } from "@codemirror/state";
import { css, html, LitElement, nothing } from "lit";
import { live } from "lit/directives/live.js";
import type { ActionGroup, Outline } from "../../wasm/protocol/index.ts";
import { moreText } from "../base/text/inline.ts";
import { controls } from "../base/theme/controls.ts";
import type { LiveDocument } from "../state/document/live-document.ts";
import { DocumentWatcher } from "../state/document/watcher.ts";
import { withHidden } from "./hide-line.ts";

/** More switches than these get a search field, and are one stop for the Tab key. */
const FEW = 12;
const STEPS: Record<string, number> = {
  ArrowLeft: -1,
  ArrowUp: -1,
  ArrowRight: 1,
  ArrowDown: 1,
  Home: -Infinity,
  End: Infinity,
};

export const switchStyles = css`
  .switches { display: flex; flex-wrap: wrap; align-items: center; gap: 0.3em 0.7em; }
  .switches label { display: inline-flex; align-items: center; gap: 0.3em; min-height: 24px; overflow-wrap: anywhere; }
  .switches input { margin: 0; }
`;

/** A switch for each group of a file's actions. It keeps nothing itself: it shows and edits the text's `hide` line. */
export class ActionSwitches extends LitElement {
  static override properties = {
    document: { attribute: false },
    search: { state: true },
    stop: { state: true },
  };

  static override styles = [
    controls,
    switchStyles,
    css`
      [type="search"] { flex: 1; width: 4em; min-height: max(24px, 1.9em); padding: 0 0.4em; border: 1px solid var(--line); border-radius: 0.4em; background: var(--card); }
      ::placeholder { color: var(--muted); }
      /* It ends in half a row, which shows that it scrolls. */
      [role="toolbar"] { max-height: calc(84px + 1.1em); margin-top: 0.3em; padding: 0.2em 0.5em; overflow: auto; border: 1px solid var(--rule); border-radius: 0.4em; }
    `,
  ];

  document: LiveDocument | undefined;

  private search = "";
  /** Among many switches, the one that Tab reaches. */
  private stop = 0;
  /** That of the last outline, which stays on show while the next is on its way. */
  private hiding: Outline["hiding"];
  /** Switches that were set, by their groups' names. They wait for an outline, which locates the `hide` line. */
  private readonly waiting = new Map<string, boolean>();
  /** Those that have been written into the text, which is being read. */
  private written = new Map<string, boolean>();

  constructor() {
    super();
    new DocumentWatcher(this);
  }

  override willUpdate(): void {
    const { outline, text = "" } = this.document ?? {};
    if (!outline?.hiding) return;
    const { groups, statements } = outline.hiding;
    this.hiding = outline.hiding;
    this.written = new Map(this.waiting);
    this.waiting.clear();
    if (this.written.size === 0) return;
    const wishes = new Map<ActionGroup, boolean>();
    for (const group of groups) {
      const wish = this.written.get(group.name);
      if (wish !== undefined) wishes.set(group, wish);
    }
    const detail = ChangeSet.of(withHidden(Text.of(text.split("\n")), statements, wishes), text.length);
    this.dispatchEvent(new CustomEvent("pbisim-change", { detail, bubbles: true, composed: true }));
  }

  private set(groups: ActionGroup[], isHidden: boolean): void {
    for (const { name } of groups) this.waiting.set(name, isHidden);
    this.requestUpdate();
  }

  private move(event: KeyboardEvent): void {
    const step = STEPS[event.key];
    if (!step || event.altKey) return;
    event.preventDefault();
    const boxes = this.renderRoot.querySelectorAll<HTMLElement>("label input");
    boxes[Math.max(0, Math.min(boxes.length - 1, this.stop + step))]?.focus();
  }

  override render() {
    const { groups = [], statements = [] } = this.hiding ?? {};
    if (groups.length === 0) return nothing;
    const names = statements.flatMap((statement) => statement.names);
    const [whole, touched] = [
      new Set(names.map(({ name }) => name)),
      new Set(names.map(({ group }) => group)),
    ];
    const wishFor = ({ name }: ActionGroup) => this.waiting.get(name) ?? this.written.get(name);
    const isHidden = (group: ActionGroup) => wishFor(group) ?? whole.has(group.name);
    const isMany = groups.length > FEW;
    const search = isMany ? this.search.trim().toLowerCase() : "";
    const shown = groups.filter(({ name }) => name.toLowerCase().includes(search));

    const boxes = shown.map((group, index) => {
      const { name, size, first } = group;
      const on = isHidden(group);
      const members = [...first, ...(size > first.length ? [moreText(size - first.length)] : [])].join("\n");
      return html`<label title=${members}><input type="checkbox" .checked=${live(on)}
        .indeterminate=${live(!on && wishFor(group) === undefined && touched.has(name))}
        tabindex=${isMany && index !== Math.min(this.stop, shown.length - 1) ? -1 : 0}
        @focus=${() => {
          this.stop = index;
        }} @change=${() => this.set([group], !on)} />
        <span>${name}${members === name ? nothing : html`<span class="muted">${first.some((action) => action.includes("(")) ? "(…)" : ""}${size > 1 ? `\u00a0×${size.toLocaleString("en")}` : ""}</span>`}</span></label>`;
    });
    const areAll = shown.every(isHidden);
    const all = html`<button class="button small" ?hidden=${groups.length < 3 || shown.length === 0} @click=${() => this.set(shown, !areAll)}>
      ${areAll ? "Show" : "Hide"} ${search ? "these" : "all"}</button>`;
    const title = html`<span class="muted" title="A hidden action becomes tau, the silent one">Actions to hide:</span>`;
    if (!isMany)
      return html`<div class="switches" role="group" aria-label="Actions to hide">${title}${boxes}${all}</div>`;
    const find = ({ target }: Event) => {
      if (target instanceof HTMLInputElement) [this.search, this.stop] = [target.value, 0];
    };
    return html`<div class="switches">${title}<input type="search" aria-label="Find an action" placeholder="Find in ${groups.length.toLocaleString("en")}" .value=${this.search} @input=${find} />${all}</div>
      <div class="switches" role="toolbar" aria-label="Actions to hide" @keydown=${this.move}>
        ${shown.length > 0 ? boxes : html`<span class="muted">No action's name contains this.</span>`}</div>`;
  }
}

customElements.define("pbisim-action-switches", ActionSwitches);

declare global {
  interface HTMLElementTagNameMap {
    "pbisim-action-switches": ActionSwitches;
  }
}
