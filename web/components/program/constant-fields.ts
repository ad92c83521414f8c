import { ChangeSet, Text } from "@codemirror/state";
import { css, html, LitElement, nothing } from "lit";
import { live } from "lit/directives/live.js";
import { repeat } from "lit/directives/repeat.js";
import type { OpenConstant, Outline } from "../../../wasm/protocol/index.ts";
import { controls } from "../../base/theme/controls.ts";
import type { LiveDocument } from "../../state/document/live-document.ts";
import { DocumentWatcher } from "../../state/document/watcher.ts";
import { valueIn, withValue } from "./const-line.ts";

const HINTS = { int: "A whole number", double: "A number, such as 0.1 or 1/3" };
/** Only a whole number or fraction goes into the text, so that `1/` on the way to `1/3` raises no error. */
const COMPLETE = /^(-?(\d*\.)?\d+(e-?\d+)?(\/\d+)?)?$/i;

/** A field for each constant that a program leaves undefined. It shows and edits the text's `const` lines. */
export class ConstantFields extends LitElement {
  static override properties = { document: { attribute: false }, typing: { state: true } };

  static override styles = [
    controls,
    css`
      div { margin-block: -1px; display: flex; flex-wrap: wrap; align-items: center; gap: 0.3em 0.9em; max-height: 7.5em; padding: 0.4em 1.15em; overflow: auto; border: solid var(--rule); border-width: 1px 0; }
      label { font: var(--small) var(--mono); overflow-wrap: anywhere; }
      input, select { width: 5em; min-height: max(24px, 2em); padding: 0 0.4em; border: 1px solid var(--line); border-radius: 0.4em; background: var(--card); }
      select { width: auto; }
      .open { border-color: var(--highlight); background: var(--highlight-fill); }
      [aria-invalid="true"] { border-color: var(--bad); background: var(--bad-fill); }
      p { flex-basis: 100%; color: var(--bad); font-size: var(--small); }
      .both { color: var(--muted); }
    `,
  ];

  document: LiveDocument | undefined;

  /** Those of the last outline that had any, which stay on show while the program has an error. */
  private constants: OpenConstant[] = [];
  private values = new Map<string, string>();
  /** Values that wait for an outline, which locates their `const` lines. Each outline takes one. */
  private readonly waiting = new Map<string, string>();
  /** The field that the user is in, or has left with something in it that is no number. */
  private typing: { name: string; value: string; isLeft: boolean } | undefined;
  private outline: Outline | undefined;
  private opened: number | undefined;

  constructor() {
    super();
    new DocumentWatcher(this);
  }

  focusOpenConstant(): void {
    this.renderRoot.querySelector<HTMLElement>(".open")?.focus();
  }

  override willUpdate(): void {
    const { outline, text = "", opened } = this.document ?? {};
    if (opened !== this.opened) {
      [this.opened, this.constants, this.typing] = [opened, [], undefined];
      this.waiting.clear();
    }
    if (outline?.usable && !outline.program) this.constants = [];
    if (!outline?.program) return;
    const { constants } = outline.program;
    const lines = Text.of(text.split("\n"));
    if (outline !== this.outline)
      this.values = new Map(constants.map((constant) => [constant.name, valueIn(lines, constant)]));
    [this.outline, this.constants] = [outline, constants];
    for (const [name, value] of this.waiting) {
      this.waiting.delete(name);
      if ((this.values.get(name) ?? value) === value) continue;
      this.values.set(name, value);
      const detail = ChangeSet.of(withValue(lines, constants, name, value), text.length);
      this.dispatchEvent(new CustomEvent("pbisim-change", { detail, bubbles: true, composed: true }));
      return;
    }
  }

  private set(name: string, value: string): void {
    this.waiting.set(name, value);
    this.requestUpdate();
  }

  private renderField({ name, type }: OpenConstant) {
    const typing = this.typing?.name === name ? this.typing : undefined;
    const value = typing?.value ?? this.waiting.get(name) ?? this.values.get(name) ?? "";
    const look = value === "" ? "open" : "";
    if (type === "bool") {
      const choices = [...new Set(["", "true", "false", value])];
      const choose = ({ target }: Event) => this.set(name, (target as HTMLSelectElement).value);
      return html`<label>${name} = <select class=${look} aria-label=${name} @change=${choose}>
        ${choices.map((choice) => html`<option value=${choice} .selected=${live(choice === value)}>${choice || "?"}</option>`)}</select></label>`;
    }
    const enter = ({ target }: Event) => {
      const typed = (target as HTMLInputElement).value;
      this.typing = { name, value: typed, isLeft: false };
      if (COMPLETE.test(typed.trim())) this.set(name, typed.trim());
    };
    const leave = () => {
      if (this.typing?.name === name)
        this.typing = COMPLETE.test(this.typing.value.trim()) ? undefined : { ...this.typing, isLeft: true };
    };
    return html`<label>${name} = <input class=${look} aria-label=${name} title=${HINTS[type]} aria-invalid=${typing?.isLeft === true}
      autocomplete="off" autocapitalize="off" spellcheck="false" .value=${live(value)} @input=${enter} @change=${leave} @blur=${leave} /></label>`;
  }

  override render() {
    const { constants, typing } = this;
    if (constants.length === 0) return nothing;
    return html`<div role="group" aria-label="Constants">
      ${repeat(
        constants,
        ({ name }) => name,
        (constant) => this.renderField(constant),
      )}
      ${this.document?.programs.length === 2 ? html`<p class="both">A value here serves both programs. For one alone, write <code>const right.${constants[0]?.name} = …</code> under Questions.</p>` : nothing}
      ${typing?.isLeft ? html`<p role="alert">${typing.name} needs a number, such as 3, 0.1 or 1/3.</p>` : nothing}
    </div>`;
  }
}

customElements.define("pbisim-constants", ConstantFields);

declare global {
  interface HTMLElementTagNameMap {
    "pbisim-constants": ConstantFields;
  }
}
