/** A button that drops a panel of choices. The browser closes it on Escape and on a click elsewhere. */
import { css, html, nothing, type TemplateResult } from "lit";
import { icon } from "../base/theme/icons.ts";
import { takeFocus, walkMenu } from "../base/theme/popover.ts";

const MARGIN = 8;

export interface Menus {
  open: string | undefined;
  toggle(name: string, open: boolean): void;
}

interface MenuLook {
  /** The button shows this alone, in place of the menu's name. */
  symbol?: Parameters<typeof icon>[0];
  kind?: "quiet" | "primary";
  /** The panel's width, in em. */
  width?: number;
}

/** `items` is called only while the menu is open. */
export function menu(
  name: string,
  menus: Menus,
  items: () => unknown,
  { symbol, kind = "quiet", width = 24 }: MenuLook = {},
): TemplateResult {
  const toggle = (event: ToggleEvent) => {
    const panel = event.currentTarget as HTMLElement;
    const { left = 0, bottom = 0 } = panel.previousElementSibling?.getBoundingClientRect() ?? {};
    panel.style.setProperty("--left-edge", `${left}px`);
    panel.style.setProperty("--top-edge", `${bottom + MARGIN}px`);
    panel.style.setProperty("--wanted-width", `${width}em`);
    menus.toggle(name, event.newState === "open");
  };
  const close = ({ target, currentTarget }: Event) => {
    if ((target as Element).closest("button:not([data-stay])")) (currentTarget as HTMLElement).hidePopover();
  };
  const id = `menu-${name.replaceAll(" ", "-")}`;
  const label = symbol ? name : nothing;
  return html`<div class="dropdown" @keydown=${{ handleEvent: (event: KeyboardEvent) => menus.open === name && walkMenu(event) }}>
    <button class="button ${kind} ${symbol ? "symbol" : ""}" popovertarget=${id} @click=${takeFocus} aria-label=${label} title=${label}>${symbol ? nothing : name}${icon(symbol ?? "down")}</button>
    <div class="menu" id=${id} popover role="group" aria-label=${name} @beforetoggle=${toggle} @click=${close}>
      ${menus.open === name ? items() : nothing}
    </div>
  </div>`;
}

export function menuItem(title: unknown, description: string, action: () => void): TemplateResult {
  return html`<button class="item" @click=${action}><span>${title}</span>${description ? html`<small>${description}</small>` : nothing}</button>`;
}

/** Draws a part of a menu under its title. */
export type Section = (title: string, items: unknown, isOpen?: boolean) => TemplateResult;

export const openSection: Section = (title, items) => html`<section><h2>${title}</h2>${items}</section>`;

/** For a phone, which has room for one part at a time. */
export const foldedSection: Section = (title, items, isOpen = false) =>
  html`<details name="menu-section" ?open=${isOpen}><summary>${title}${icon("down")}</summary>${items}</details>`;

export const menuStyles = css`
  .menu {
    --width: min(var(--wanted-width), 100vw - ${2 * MARGIN}px);
    inset: var(--top-edge) auto auto min(var(--left-edge), 100vw - var(--width) - ${MARGIN}px);
    width: var(--width); max-height: calc(100dvh - var(--top-edge) - ${MARGIN}px); margin: 0; padding: 0.5em;
    border: 1px solid var(--outline); border-radius: 0.6em; background: var(--card); color: var(--ink); box-shadow: var(--shadow);
  }
  .menu h2 { padding: 0.7em 0.75em 0.25em; color: var(--accent); font-size: var(--small); font-weight: 600; }
  .menu p { padding: 0.35em 0.7em; }
  .menu .columns { display: grid; grid-template-columns: repeat(var(--columns), minmax(0, 1fr)); gap: 0.4em 0.8em; }
  .menu .last { margin-top: 0.5em; padding-top: 0.4em; border-top: 1px solid var(--rule); }
  .menu details { border-top: 1px solid var(--rule); }
  .menu details:first-child { border-top: 0; }
  .menu details[open] { padding-bottom: 0.3em; }
  .phone .menu .last { margin-top: 0; }
  .menu summary { display: flex; align-items: center; justify-content: space-between; padding: 0.65em 0.7em; font-weight: 600; outline-offset: -2px; }
  .menu summary::-webkit-details-marker { display: none; }
  .menu [open] > summary { color: var(--accent); }
  .menu [open] > summary .icon { rotate: 180deg; }
  .item {
    display: grid; align-content: center; width: 100%; padding: 0.35em 0.7em; border: 0; border-radius: 0.4em;
    background: none; color: inherit; text-align: start; text-decoration: none; outline-offset: -2px;
  }
  .item > * { overflow: hidden; text-overflow: ellipsis; }
  .item:hover { background: var(--accent-fill); }
  .item small { color: var(--muted); font-size: var(--small); line-height: 1.3; }
  .entry { display: flex; align-items: center; gap: 0.3em; padding-inline-end: 0.4em; }
  .entry > span { flex: 1; min-width: 0; padding: 0.35em 0.7em; }
  .entry > span, .entry .item > span { overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
  .phone .item { min-height: 2.7em; }
`;
