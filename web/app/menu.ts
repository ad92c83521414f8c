/** A button that drops a panel of choices. The browser closes it on Escape and on a click elsewhere. */
import { css, html, nothing, type TemplateResult } from "lit";
import { icon } from "../base/theme/icons.ts";

const MARGIN = 8;

export interface Menus {
  open: string | undefined;
  toggle(name: string, open: boolean): void;
}

function walk(event: KeyboardEvent): void {
  event.stopPropagation();
  const by = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (!by) return;
  event.preventDefault();
  const buttons = [...(event.currentTarget as Element).querySelectorAll("button")];
  buttons.at((buttons.indexOf(event.target as HTMLButtonElement) + by) % buttons.length)?.focus();
}

/** `items` is called only while the menu is open. */
export function menu(name: string, menus: Menus, items: () => unknown): TemplateResult {
  const toggle = (event: ToggleEvent) => {
    const panel = event.currentTarget as HTMLElement;
    const { left = 0, bottom = 0 } = panel.previousElementSibling?.getBoundingClientRect() ?? {};
    panel.style.setProperty("--left-edge", `${left}px`);
    panel.style.setProperty("--top-edge", `${bottom + MARGIN / 2}px`);
    menus.toggle(name, event.newState === "open");
  };
  const close = ({ target, currentTarget }: Event) => {
    if ((target as Element).closest("button:not([data-stay])")) (currentTarget as HTMLElement).hidePopover();
  };
  return html`<div class="dropdown" @keydown=${{ handleEvent: (event: KeyboardEvent) => menus.open === name && walk(event) }}>
    <button class="button quiet" popovertarget="menu-${name}">${name}${icon("down")}</button>
    <div class="menu" id="menu-${name}" popover role="group" aria-label=${name} @beforetoggle=${toggle} @click=${close}>
      ${menus.open === name ? items() : nothing}
    </div>
  </div>`;
}

export function menuItem(title: unknown, description: unknown, action: () => void): TemplateResult {
  return html`<button class="item" @click=${action}><span>${title}</span><small>${description}</small></button>`;
}

export const menuStyles = css`
  .menu {
    --width: min(28em, 100vw - ${2 * MARGIN}px);
    inset: var(--top-edge) auto auto min(var(--left-edge), 100vw - var(--width) - ${MARGIN}px);
    width: var(--width); max-height: calc(100dvh - var(--top-edge) - ${MARGIN}px); margin: 0; padding: 0.4em;
    border: 1px solid var(--outline); border-radius: 0.6em; background: var(--card); color: var(--ink); box-shadow: var(--shadow);
  }
  .menu h2 { padding: 0.5em 0.7em 0.2em; color: var(--muted); font-size: 0.88em; font-weight: 600; }
  .menu p { padding: 0.4em 0.7em; }
  .item { display: grid; width: 100%; padding: 0.35em 0.7em; border: 0; border-radius: 0.4em; background: none; text-align: start; outline-offset: -2px; }
  .item > * { overflow: hidden; text-overflow: ellipsis; }
  .item:hover { background: var(--accent-fill); }
  .item small { color: var(--muted); font-size: 0.88em; }
  .entry { display: flex; align-items: center; gap: 0.3em; padding-inline-end: 0.4em; }
  .entry > span { flex: 1; min-width: 0; padding: 0.4em 0.7em; overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
`;
