/** WebKitGTK, which has Safari's engine, through Selenium's WebDriver client. It has no headless mode, so Xvfb is its screen. */
import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { Capabilities, Key, WebDriver } from "selenium-webdriver";
import { Executor, HttpClient } from "selenium-webdriver/http/index.js";
import { waitForServer } from "selenium-webdriver/http/util.js";
import { findFreePort } from "selenium-webdriver/net/portprober.js";
import { type Driver, VIEWPORT } from "./driver.ts";
import { environmentIn } from "./environment.ts";

const KEYS = {
  ArrowDown: Key.ARROW_DOWN,
  ArrowRight: Key.ARROW_RIGHT,
  End: Key.END,
  Enter: Key.RETURN,
  Escape: Key.ESCAPE,
};

/**
 * Runs in the page. The browser asks where to save a file in a window that WebDriver cannot reach,
 * so this takes the file from the link that the page clicks.
 */
function catchDownload() {
  globalThis.downloaded = new Promise((resolve) => {
    const { createObjectURL } = URL;
    let blob: Blob;
    URL.createObjectURL = (content: Blob) => {
      blob = content;
      return createObjectURL(content);
    };
    HTMLAnchorElement.prototype.click = function () {
      URL.createObjectURL = createObjectURL;
      delete HTMLAnchorElement.prototype.click;
      const reader = new FileReader();
      reader.onload = () => resolve([this.download, String(reader.result).split(",")[1]]);
      reader.readAsDataURL(blob);
    };
  });
}

/** Starts a screen and the WebDriver server, and adds them to `started`. Returns the server's address. */
async function startServer(folder: string, started: ChildProcess[]): Promise<string> {
  const screen = spawn("Xvfb", ["-displayfd", "1", "-nolisten", "tcp", "-screen", "0", "1600x1000x24"], {
    stdio: ["ignore", "pipe", "ignore"],
  });
  started.push(screen);
  const [display] = await Promise.race([once(screen.stdout, "data"), once(screen.stdout, "end")]);
  if (!display) throw new Error("Xvfb did not start.");
  const port = await findFreePort("127.0.0.1");
  const env = {
    ...environmentIn(folder),
    DISPLAY: `:${Number.parseInt(display, 10)}`,
    GDK_BACKEND: "x11",
    // Xvfb has no graphics card, and drawing through an emulated one is slow.
    WEBKIT_SKIA_ENABLE_CPU_RENDERING: "1",
    // The optimising compiler for wasm would take a core for seconds at each load of a page.
    JSC_useOMGJIT: "false",
  };
  // The browser's processes inherit the pipe, so the server's `close` comes only once they have all ended.
  const server = spawn("WebKitWebDriver", ["--host=127.0.0.1", `--port=${port}`], {
    env,
    stdio: ["ignore", "ignore", "pipe"],
  });
  started.push(server);
  server.stderr.resume();
  const url = `http://127.0.0.1:${port}`;
  await waitForServer(url, 60_000);
  return url;
}

function driverOf(session: WebDriver): Omit<Driver, "close"> {
  const evaluate = (expression: string) => session.executeScript(`return ${expression}`);
  const type = (text: string) => session.actions().sendKeys(text).perform();
  return {
    goto: (url) => session.get(url),
    reload: () => session.navigate().refresh(),
    evaluate,
    stroke(points) {
      const actions = session.actions();
      for (const [index, { x, y }] of points.entries()) {
        actions.move({ x, y, duration: 0 });
        if (index === 0) actions.press();
      }
      return actions.release().perform();
    },
    press: (key) => type(KEYS[key]),
    type,
    screenshot: async () => Buffer.from(await session.takeScreenshot(), "base64"),
    chooseFile: async (input, path) => (await evaluate(input)).sendKeys(path),
    async download(action) {
      await session.executeScript(catchDownload);
      await action();
      const [name, base64] = await evaluate("downloaded");
      return { name, bytes: Buffer.from(base64, "base64") };
    },
  };
}

export async function startWebKit(folder: string): Promise<Driver> {
  const started: ChildProcess[] = [];
  // The browser ends with its screen, even if it no longer answers.
  const kill = () => started.filter((child) => child.kill());
  const stop = async () => {
    process.off("exit", kill);
    await Promise.all(kill().map((child) => once(child, "close")));
  };
  process.on("exit", kill);
  try {
    const executor = new Executor(new HttpClient(await startServer(folder, started)));
    const session = WebDriver.createSession(executor, new Capabilities());
    const toolbar = await session.executeScript("return outerHeight - innerHeight");
    await session
      .manage()
      .window()
      .setRect({ x: 0, y: 0, width: VIEWPORT.width, height: VIEWPORT.height + toolbar });
    return { ...driverOf(session), close: stop };
  } catch (error) {
    await stop();
    throw error;
  }
}
