import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { chromium } from "playwright-core";

/** The command under test: LOCATION_GAME, or else the last release build. */
export const program = process.env.LOCATION_GAME ?? "Cli/bin/Release/net10.0/location-game";

/** Starts the command, and Chromium from CHROMIUM or the PATH. */
export async function explore(...words) {
  const server = spawn(program, ["explore", "--no-browser", ...words], { stdio: ["ignore", "pipe", "ignore"] });
  process.on("exit", () => server.kill());
  const [address] = await once(createInterface(server.stdout), "line");
  const browser = await chromium.launch({
    executablePath: process.env.CHROMIUM ?? execFileSync("which", ["chromium"], { encoding: "utf8" }).trim(),
    args: ["--disable-quic"],
  });
  return {
    address,
    async open(options = {}) {
      const page = await browser.newPage({ viewport: { width: 1366, height: 768 }, ...options });
      await page.goto(address);
      return page;
    },
    async stop() {
      await browser.close();
      server.kill("SIGINT");
      return (await once(server, "exit"))[0];
    },
  };
}

export const inState = (page, state, timeout = 60_000) =>
  page.waitForSelector(`body[data-state=${state}]`, { timeout });

/** Where a place of the plane is in the window. */
export async function pixelOf(page, x, y) {
  const { view } = await page.evaluate(async () => ({ view: (await import("./map.js")).view }));
  const box = await page.locator("#canvas").boundingBox();
  return [box.x + view.width / 2 + (x - view.x) * view.scale, box.y + view.height / 2 - (y - view.y) * view.scale];
}

export async function drag(page, from, to) {
  await page.mouse.move(...(await pixelOf(page, ...from)));
  await page.mouse.down();
  await page.mouse.move(...(await pixelOf(page, ...to)), { steps: 8 });
  await page.mouse.up();
}
