/** A button with a short menu, which opens towards the middle of the window. The browser closes it. */
import { css, html, nothing, type TemplateResult } from "lit";

const GAP = 6;

export interface MenuItem {
  label: unknown;
  follow(): void;
  /** For one of several choices, or a switch. */
  isOn?: boolean;
  isDisabled?: boolean;
  /** The menu stays open, so that it can be pressed again. */
  stays?: boolean;
}

/** Up and Down go through an open menu, and no key reaches the page behind it. */
export function walkMenu(event: KeyboardEvent): void {
  event.stopPropagation();
  const by = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (!by) return;
  event.preventDefault();
  const stops = [
    ...(event.currentTarget as Element).querySelectorAll<HTMLElement>("button, a, summary"),
  ].filter(
    (stop) =>
      !stop.matches(":disabled") && (stop.localName === "summary" || !stop.closest("details:not([open])")),
  );
  stops.at((stops.indexOf(event.target as HTMLElement) + by) % stops.length)?.focus();
}

/** Safari gives a clicked button no focus, and the keys would go to the page behind its menu. */
export const takeFocus = ({ currentTarget }: Event): void => (currentTarget as HTMLElement).focus();

function place({ currentTarget }: Event): void {
  const menu = currentTarget as HTMLElement;
  const { top = 0, bottom = 0, right = 0 } = menu.previousElementSibling?.getBoundingClientRect() ?? {};
  const opensUp = top > innerHeight / 2;
  const gap = opensUp ? innerHeight - top + GAP : bottom + GAP;
  menu.style.inset = opensUp ? `auto auto ${gap}px` : `${gap}px auto auto`;
  menu.style.left = `max(${GAP}px, ${right}px - var(--width))`;
  menu.style.maxHeight = `${innerHeight - gap - GAP}px`;
}

function item({ label, follow, isOn, isDisabled, stays }: MenuItem): TemplateResult {
  const press = ({ currentTarget }: Event) => {
    if (!stays) (currentTarget as Element).closest<HTMLElement>("[popover]")?.hidePopover();
    follow();
  };
  return html`<button aria-pressed=${isOn ?? nothing} ?disabled=${isDisabled} @click=${press}>${label}</button>`;
}

/** `name` must be unique in its shadow root. The groups are set apart by lines. */
export function popoverMenu(
  name: string,
  button: { content: unknown; kind: string; label?: string },
  groups: MenuItem[][],
): TemplateResult {
  const id = name.replaceAll(" ", "-");
  const walk = (event: KeyboardEvent) =>
    (event.currentTarget as Element).querySelector(":popover-open") && walkMenu(event);
  return html`<span class="with-menu" @keydown=${walk}><button class=${button.kind} popovertarget=${id} @click=${takeFocus} aria-label=${button.label ?? nothing}>${button.content}</button>
    <div class="popover-menu" id=${id} popover role="group" aria-label=${name} @beforetoggle=${place}>
      ${groups.filter((group) => group.length > 0).map((group) => html`<div>${group.map(item)}</div>`)}</div></span>`;
}

export const popoverStyles = css`
  .with-menu { display: contents; }
  .popover-menu {
    --width: min(19em, 100vw - ${2 * GAP}px);
    width: var(--width); margin: 0; padding: 0.3em; border: 1px solid var(--outline); border-radius: 0.6em;
    background: var(--card); color: var(--ink); box-shadow: var(--shadow); font-weight: 400;
  }
  .popover-menu > div + div { margin-top: 0.3em; padding-top: 0.3em; border-top: 1px solid var(--rule); }
  .popover-menu > div > button {
    position: relative; display: block; width: 100%; padding: 0.4em 0.7em 0.4em 1.8em; border: 0; border-radius: 0.4em;
    background: none; text-align: start; outline-offset: -2px;
  }
  .popover-menu > div > button:hover { background: var(--accent-fill); }
  .popover-menu > div > button:disabled { opacity: 0.45; cursor: default; }
  .popover-menu [aria-pressed="true"]::before { content: "✓" / ""; position: absolute; left: 0.55em; color: var(--accent); }
`;
