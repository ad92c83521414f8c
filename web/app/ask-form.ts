import { css, html, LitElement, nothing } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { VARIANTS } from "../../wasm/narration/variants.ts";
import type { Outline, Variant } from "../../wasm/protocol/index.ts";
import { controls } from "../base/theme/controls.ts";
import type { Slot } from "../components/editor/question-forms.ts";
import { candidates } from "../components/editor/question-forms.ts";
import { spellingIn } from "../state/document/speller.ts";
import { variantWords } from "../views/common/picture.ts";
import { questionForms, VARIANT_TITLES, WITH_VARIANTS } from "../views/registry.ts";

declare global {
  interface HTMLElementEventMap {
    /** The question, without its `?`. */
    "pbisim-ask": CustomEvent<string>;
  }
}

/** Writes a question from a choice of kind and of names. */
export class AskForm extends LitElement {
  static override properties = {
    outline: { attribute: false },
    subjects: { attribute: false },
    form: { state: true },
    typed: { state: true },
    variant: { state: true },
  };
  static override styles = [
    controls,
    css`
      form { display: grid; gap: 0.9em; }
      fieldset { display: grid; min-width: 0; margin: 0; padding: 0; border: 0; }
      fieldset label { display: flex; align-items: center; gap: 0.6em; padding: 0.3em 0.6em; border-radius: 0.4em; cursor: pointer; }
      fieldset label:has(:checked) { background: var(--accent-fill); }
      fieldset code { margin-inline-start: auto; color: var(--keyword); }
      code, .words input { font-family: var(--mono); font-variant-ligatures: none; }
      .words, footer { display: flex; flex-wrap: wrap; align-items: center; gap: 0.7em; }
      .words label { display: grid; flex: 1 1 8em; color: var(--muted); }
      .words .variant { flex-basis: 15em; }
      .words option { background: var(--card); }
      .words :is(input, select) { font-size: inherit; width: 100%; padding: 0.4em; border: 1px solid var(--line); border-radius: 0.4em; background: none; color: var(--ink); }
      ::placeholder { color: var(--muted); opacity: 1; }
      footer code { flex: 1; overflow-wrap: anywhere; }
    `,
  ];

  outline: Outline | undefined;

  /** Those of the question on show. The next question is likely to be about them too. */
  subjects: string[] = [];

  private form = questionForms[0];
  private typed: (string | undefined)[] = [];
  private variant: Variant = "strong";

  private get hasVariants(): boolean {
    return WITH_VARIANTS.includes(this.form?.query ?? "");
  }

  private offers(slot: Slot): string[] {
    if (!this.outline) return [];
    const spelt = spellingIn(this.outline);
    const names = candidates(slot, this.outline.names).map(({ name }) => name);
    const known = this.subjects.filter((name) => names.includes(name));
    return [...new Set([...known, ...names])].map((name) => spelt(name));
  }

  /** What was typed, or else a likely name that no earlier word has taken. */
  private get words(): string[] {
    const words: string[] = [];
    for (const [index, slot] of (this.form?.slots ?? []).entries()) {
      const offers = this.offers(slot);
      const likely =
        offers.find((name) => !words.includes(name)) ?? offers[0] ?? (slot.kind === "formula" ? "true" : "");
      words.push(this.typed[index] ?? likely);
    }
    return words;
  }

  private get question(): string {
    const words = this.words.flatMap((word, index) =>
      word.trim() ? [this.form?.slots[index]?.after, word.trim()] : [],
    );
    return [this.form?.query, ...words, ...(this.hasVariants ? variantWords(this.variant) : [])]
      .filter(Boolean)
      .join(" ");
  }

  private submit(event: Event): void {
    event.preventDefault();
    this.dispatchEvent(new CustomEvent("pbisim-ask", { detail: this.question }));
  }

  private renderWord(slot: Slot, index: number, word: string) {
    const type = (event: Event) => {
      this.typed = Object.assign([...this.typed], { [index]: (event.target as HTMLInputElement).value });
    };
    // A browser offers only the names that contain what the field holds, so the likely name is a placeholder.
    return html`<label>${slot.label}
        <input list="names-${index}" placeholder=${word} autocomplete="off" autocapitalize="off" spellcheck="false" @input=${type} /></label>
      <datalist id="names-${index}">${this.offers(slot).map((name) => html`<option value=${name}></option>`)}</datalist>`;
  }

  private renderVariants() {
    const choose = ({ target }: Event) => {
      this.variant = VARIANTS[(target as HTMLSelectElement).selectedIndex] ?? "strong";
    };
    return html`<label class="variant">Variant<select @change=${choose}>
      ${VARIANTS.map((variant) => html`<option .selected=${variant === this.variant}>${VARIANT_TITLES[variant]}</option>`)}</select></label>`;
  }

  override render() {
    const { words, form: chosen } = this;
    const choice = (form: (typeof questionForms)[number]) => {
      const choose = () => {
        this.form = form;
        this.typed = [];
      };
      return html`<label><input type="radio" name="kind" .checked=${form === chosen} @change=${choose} />
        ${form.title} <code>${form.query}</code></label>`;
    };
    const fields =
      chosen?.slots.map((slot, index) => this.renderWord(slot, index, words[index] ?? "")) ?? nothing;
    return html`<form @submit=${this.submit}>
      <fieldset aria-label="Kind of question">${questionForms.map(choice)}</fieldset>
      <div class="words">${keyed(chosen, fields)}${this.hasVariants ? this.renderVariants() : nothing}</div>
      ${this.outline?.names.variables && chosen?.slots.length ? html`<p class="muted">A state can be its number, or a condition that it alone meets, such as <code>${this.outline.names.variables[0]}=1</code>.</p>` : nothing}
      <footer><code>? ${this.question}</code><button class="button primary">Ask</button></footer>
    </form>`;
  }
}

customElements.define("pbisim-ask-form", AskForm);
