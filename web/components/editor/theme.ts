/** The editor's colours and sizes. */
import { EditorView } from "@codemirror/view";

export const editorTheme = EditorView.theme({
  "&": { height: "100%", color: "var(--ink)" },
  "&.cm-focused": { outline: "none" },
  "&.cm-focused .cm-gutters": { boxShadow: "inset 2px 0 var(--accent)" },
  ".cm-scroller": {
    fontFamily: "var(--mono)",
    fontSize: "var(--small)",
    fontVariantLigatures: "none",
    lineHeight: "1.75",
    scrollbarWidth: "thin",
  },
  ".cm-content": { padding: "var(--inset, 0.9em) 0", caretColor: "var(--ink)" },
  ".cm-line": { padding: "0 0.2em 0 1.9em", textIndent: "-1.5em" },
  ".cm-gutters": { border: "0", background: "none", color: "var(--muted)" },
  // The numbers matter only to someone who is writing, or looking for an error.
  "&:not(.cm-focused, :hover, .underlined) .cm-lineNumbers": {
    opacity: "0",
  },
  ".cm-lineNumbers .cm-gutterElement": { minWidth: "1.9em", padding: "0 0.2em 0 0.4em" },
  ".cm-placeholder": { color: "var(--muted)", textIndent: "0" },
  // The shadows carry the band across the gutter.
  ".on-show": {
    background: "var(--accent-fill)",
    boxShadow: "-1.65em 0 var(--accent-fill), -1.9em 0 var(--accent)",
  },
  ".answer-chip": {
    display: "inline-block",
    marginInlineStart: "0.6em",
    padding: "0 0.6em",
    borderRadius: "1em",
    background: "var(--neutral-fill)",
    font: "1em/1.55 var(--sans)",
    textIndent: "0",
    whiteSpace: "nowrap",
    cursor: "pointer",
  },
  ".answer-chip.good": { background: "var(--good-fill)", color: "var(--good)" },
  ".answer-chip.bad": { background: "var(--bad-fill)", color: "var(--bad)" },
  ".answer-chip.highlight": { background: "var(--highlight-fill)", color: "var(--highlight)" },
  ".cm-lintRange-error": {
    background: "var(--bad-fill)",
    textDecoration: "underline wavy var(--bad)",
    textDecorationSkipInk: "none",
  },
  ".cm-tooltip": {
    overflow: "hidden",
    border: "1px solid var(--outline)",
    borderRadius: "0.5em",
    background: "var(--card)",
    boxShadow: "var(--shadow)",
  },
  ".cm-diagnostic": { maxWidth: "32em", padding: "0.4em 0.7em" },
  ".cm-diagnosticAction": { minHeight: "24px", background: "var(--accent)", color: "var(--on-accent)" },
  ".cm-tooltip.cm-tooltip-autocomplete > ul": { maxHeight: "16em", fontFamily: "var(--mono)" },
  ".cm-tooltip.cm-tooltip-autocomplete > ul > li": { padding: "0.3em 0.7em" },
  ".cm-tooltip.cm-tooltip-autocomplete > ul > li[aria-selected]": {
    background: "var(--accent)",
    color: "var(--on-accent)",
  },
  ".cm-completionDetail": { marginLeft: "1em", font: "1em var(--sans)" },
});
