/** The page: the playground, or with `?embed` one question alone, for an iframe. */
import "./app/app.ts";
import "./embed/embed.ts";
import { loadFonts } from "./base/theme/fonts.ts";
import { schemeBehind } from "./embed/backdrop.ts";
import { registerServiceWorker } from "./state/storage/offline.ts";
import { savedFragment } from "./state/storage/saved-page.ts";

loadFonts();

const options = new URLSearchParams(location.search);
if (options.has("embed")) {
  const embed = document.createElement("pbisim-embed");
  embed.setAttribute("link", location.hash);
  embed.setAttribute("playground", location.pathname);
  // A page of another origin cannot be seen, and the system's setting must then do.
  const theme = options.get("theme") ?? (frameElement ? schemeBehind(frameElement) : "auto");
  embed.setAttribute("theme", theme);
  if (theme === "light" || theme === "dark") document.documentElement.style.colorScheme = theme;
  for (const name of ["editable", "exercise", "predict", "figure"])
    embed.toggleAttribute(name, options.has(name));
  embed.setAttribute("pace", options.get("pace") ?? "line");
  document.body.append(embed);
} else {
  document.body.append(document.createElement("pbisim-app"));
  if (savedFragment() === undefined) registerServiceWorker();
}
