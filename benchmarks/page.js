// Times the explore page in Chromium:  node benchmarks/page.js [FILE]
// Without a file, how soon the certified picture follows a drag in Example 1. With one, how the page behaves while it is solved.
import { explore, launch, pixelOf } from "../tests/browser/explorer.js";

const files = process.argv.slice(2);
const [explorer, browser] = [await explore(...files), await launch()];
const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
const certified = () => page.waitForSelector("body[data-state=certified]", { timeout: 180_000 });
const summary = (values) => {
  const at = (share) => values.toSorted((a, b) => a - b)[Math.floor(share * (values.length - 1))].toFixed(0);
  return `median ${at(0.5)} ms, 95% under ${at(0.95)} ms, longest ${at(1)} ms, of ${values.length}`;
};

await page.goto(explorer.address);
await certified();
await page.evaluate(() => {
  const seen = (window.seen = { delays: [], frames: [], stages: new Set() });
  let moved, last;
  addEventListener("pointermove", (event) => (moved = event.timeStamp), true);

  // The picture is on the screen once the frame after the answer has been drawn.
  new MutationObserver(([{ oldValue }]) => {
    const since = moved;
    if (document.body.dataset.state === "certified" && oldValue !== "certified")
      requestAnimationFrame(() => setTimeout(() => seen.delays.push(performance.now() - since)));
  }).observe(document.body, { attributeFilter: ["data-state"], attributeOldValue: true });
  requestAnimationFrame(function frame(now) {
    if (last) seen.frames.push(now - last);
    for (const label of document.querySelectorAll("#bar .running span")) seen.stages.add(label.textContent);
    last = now;
    requestAnimationFrame(frame);
  });
});

const cell = async (column) => Number(await page.getByLabel(`Customer 1, ${column}`, { exact: true }).inputValue());
const [x, y] = await pixelOf(page, await cell("x"), await cell("y"));
await page.mouse.move(x, y);
await page.mouse.down();
const visit = (step) => page.mouse.move(x + 150 * Math.sin(step / 4), y + 150 - 150 * Math.cos(step / 4));

// A large market is first dragged without waiting, to see how smoothly it is drawn.
for (let step = 1; step <= 40 && files.length > 0; step++) await visit(step);
await page.waitForSelector("body[data-state=certified]");
await page.waitForTimeout(100);
await page.evaluate(() => (window.seen.delays.length = 0));
for (let step = 1; step <= (files.length > 0 ? 12 : 200); step++) {
  // Each step reaches another point of the grid.
  await visit(step);
  await page.waitForFunction((count) => window.seen.delays.length >= count, step);
}

await page.mouse.up();
await certified();
await page.waitForFunction(() => window.seen.delays.length > 0);
const { delays, frames, stages } = await page.evaluate(() => ({ ...window.seen, stages: [...window.seen.stages] }));
console.log(`From a move to its certified picture: ${summary(delays)}`);
console.log(`Between frames: ${summary(frames)}`);
console.log(`Progress shown: ${stages.join(" | ") || "none"}`);
await browser.close();
await explorer.stop();
