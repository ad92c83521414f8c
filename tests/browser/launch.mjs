import { chromium, headlessShell } from "../../scripts/setup/places.mjs";

/**
 * Chromium loads its address bar's popups as web pages, at a second of work for each window that nobody sees.
 * The flag replaces Playwright's own, so the rest repeat those of its features that matter here.
 */
const DISABLED = [
  "WebUIOmniboxPopup",
  "WebUIOmniboxAimPopup",
  "AimEnabled",
  "AvoidUnnecessaryBeforeUnloadCheckSync",
  "DestroyProfileOnBrowserClose",
  "HttpsUpgrades",
  "MediaRouter",
  "NetworkTimeServiceQuerying",
  "OptimizationHints",
  "PaintHolding",
  "PreconnectToSearch",
];

/** How the tests and the benchmark start the system's Chromium. */
export const launchOptions = (...args) => ({
  executablePath: chromium(),
  args: [`--disable-features=${DISABLED.join()}`, ...args],
});

/** For the tests that open a window each. The main path and the benchmarks run in the whole browser. */
export const shellOptions = (...args) => ({
  // The shell would hint fonts fully, and so give text other widths than the browser does.
  ...launchOptions("--font-render-hinting=slight", ...args),
  executablePath: headlessShell() ?? chromium(),
});
