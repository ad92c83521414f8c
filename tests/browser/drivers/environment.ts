import { join } from "node:path";

/** Keeps a browser's settings and caches in a folder, and the browser away from the user's desktop and its services. */
export const environmentIn = (folder: string) => ({
  ...process.env,
  HOME: folder,
  XDG_CACHE_HOME: join(folder, "cache"),
  XDG_CONFIG_HOME: join(folder, "config"),
  XDG_DATA_HOME: join(folder, "data"),
  // Without an address, GTK starts a bus of its own, which outlives the browser.
  DBUS_SESSION_BUS_ADDRESS: "disabled:",
  NO_AT_BRIDGE: "1",
});
