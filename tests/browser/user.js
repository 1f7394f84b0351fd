// What the tests do to the page, in a user's terms. Importing this gives each test a fresh tab on Example 1.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { after, afterEach, before, beforeEach } from "node:test";
import { explore, inState, launch, program } from "./explorer.js";

export let explorer, page;
let browser, faults, others;

/** Replaces the tab. With words, it shows a program of its own that was started with them. */
export async function newTab({ words, address, state = "certified", ...options } = {}) {
  const own = words && (await explore(...words));

  const context = await browser.newContext({ viewport: { width: 1366, height: 768 }, ...options });
  others.push(() => context.close(), ...(own ? [own.stop] : []));
  page = await context.newPage();
  page.on("pageerror", (error) => faults.push(error));
  page.on("dialog", (dialog) => faults.push(dialog.message()));
  page.on("console", (line) => /Content.Security|attribute/i.test(line.text()) && faults.push(line.text()));
  page.on(
    "request",
    (request) => /^(http:\/\/127\.0\.0\.1:|blob:|data:|about:)/.test(request.url()) || faults.push(request.url()),
  );
  await page.goto(address ?? (own ?? explorer).address);
  if (state) await inState(page, state);
  return own;
}

before(async () => ([explorer, browser] = await Promise.all([explore(), launch()])));
after(async () => {
  await browser.close();
  assert.equal(await explorer.stop(), 0);
});
beforeEach(() => {
  [faults, others] = [[], []];
  return newTab();
});
afterEach(async () => {
  for (const end of others) await end();
  assert.deepEqual(faults, []);
});

export const run = (input, ...words) => execFileSync(program, words, { input, encoding: "utf8", stdio: "pipe" });
export const field = (label) => page.getByLabel(label, { exact: true });
export const button = (name) => page.getByRole("button", { name, exact: true });
export const status = () => page.textContent("#status");
export const entries = () => page.locator(".entry > label").allTextContents();
export const settled = (state) => inState(page, state);

/** The rows on the table's page, as they are typed. */
export const table = () =>
  page.$$eval("#customers tbody tr", (rows) =>
    rows.map((row) => [...row.querySelectorAll("input")].map((cell) => cell.value)),
  );

export async function menu(name, item) {
  await page.click(`#menu-${name}`);
  await button(item).click();
}

export const open = (name, content) =>
  page.setInputFiles("#file", { name, mimeType: "text/plain", buffer: Buffer.from(content) });

/** Opens a file that needs no choices, and waits for its answer. */
export async function openAndSolve(name, content, state) {
  await open(name, content);
  await page.locator("#title", { hasText: name }).waitFor({ state: "attached" });
  await settled(state);
}

export async function downloadBytes(item) {
  // The file's bytes are taken where the page hands them to the browser, which works in every browser.
  await page.evaluate(() => {
    const create = (window.create ??= URL.createObjectURL);
    window.saved = new Promise((resolve) => (URL.createObjectURL = (blob) => (resolve(blob), create(blob))));
  });
  await menu("Save", item);
  return Buffer.from(await page.evaluate(async () => [...new Uint8Array(await (await window.saved).arrayBuffer())]));
}

export const download = async (item = "Market (CSV)") => (await downloadBytes(item)).toString("utf8");

export async function type(label, text) {
  await field(label).fill(text);
  await page.keyboard.press("Enter");
}

export const example = (name) => readFileSync(`examples/${name}`);

/** So many seeded customers in a square. */
export function crowd(count) {
  const random = seeded(count);
  return `x,y\n${Array.from({ length: count }, () => `${random(100_000) / 100},${random(100_000) / 100}\n`).join("")}`;
}

/** Gives whole numbers below a bound, by Park and Miller's generator. */
export const seeded = (seed) => (bound) => Math.floor(((seed = (seed * 48271) % 2147483647) / 2147483647) * bound);

/** The list has the numbers, kinds, costs and sites of the command's table for the downloaded market, and its verdict. */
export async function assertListIsSolves(...flags) {
  await settled();
  const solved = run(await download(), "solve", "-", ...flags);
  const points = (text) => text.match(/\([-\d./]+, [-\d./]+\)/g);

  // A table that is too wide is written as records.
  const rows = [
    ...solved.matchAll(/^(\d+) +(Nash|partly Nash|local)(?! equilibri)\D*? +([\d.]+)/gm),
    ...solved.matchAll(/^# +(\d+)\nKind +(Nash|partly Nash|local)[^]*?^Social cost +([\d.]+)/gm),
  ];
  const listed = await page.$$eval(".entry", (all) =>
    all.map((entry) => [".number", ".kind", ".cost"].map((part) => entry.querySelector(part).textContent)),
  );
  assert.deepEqual(
    listed.map(([number, kind, cost]) => [number, /Nash|partly Nash|local/.exec(kind)[0], cost]),
    rows.map((row) => row.slice(1)),
  );
  assert.deepEqual(points((await page.locator(".site").allTextContents()).join()), points(solved));
  assert.equal(await status(), solved.trimEnd().split("\n").at(-1));
}

/** Plays until no firm moves. */
export async function playOut() {
  for (let move = 0; move < 20; move++) {
    await settled();
    if ((await button("Play the next move").getAttribute("aria-disabled")) === "true") return;
    await button("Play the next move").click();
  }
}
