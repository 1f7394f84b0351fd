import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { chromium, firefox } from "playwright-core";

/** The command under test: LOCATION_GAME, or else the last release build. */
export const program = process.env.LOCATION_GAME ?? "Cli/bin/Release/net10.0/location-game";

const onPath = (name) => execFileSync("which", [name], { encoding: "utf8" }).trim();

/** Chromium, or Firefox if PAGE_BROWSER says so. Each is found by its own variable, or on the PATH. */
export const launch = () =>
  process.env.PAGE_BROWSER === "firefox"
    ? firefox.launch({ channel: "moz-firefox", executablePath: process.env.FIREFOX ?? onPath("firefox-esr") })
    : chromium.launch({ executablePath: process.env.CHROMIUM ?? onPath("chromium"), args: ["--disable-quic"] });

/** Starts the command. */
export async function explore(...words) {
  const server = spawn(program, ["explore", "--no-browser", ...words], { stdio: ["ignore", "pipe", "ignore"] });
  const exit = once(server, "exit");
  process.on("exit", () => server.kill());
  const [address] = await once(createInterface(server.stdout), "line");
  return {
    address,
    pid: server.pid,
    async stop() {
      server.kill("SIGINT");
      return (await exit)[0];
    },
  };
}

/** Waits until the page has nothing left to ask, and its answer is worth this. */
export const inState = (page, state = "certified", timeout = 60_000) =>
  page.waitForSelector(`body[data-state=${state}][data-busy=false]`, { timeout });

/** Where a place of the plane is in the window. */
export const pixelOf = (page, x, y) =>
  page.evaluate(
    async (place) => {
      const [[x, y], box] = [
        (await import("./view.js")).toPixel(place),
        document.getElementById("canvas").getBoundingClientRect(),
      ];
      return [box.x + x, box.y + y];
    },
    [x, y],
  );

export async function drag(page, from, to) {
  await page.mouse.move(...(await pixelOf(page, ...from)));
  await page.mouse.down();
  await page.mouse.move(...(await pixelOf(page, ...to)), { steps: 8 });
  await page.mouse.up();
}
