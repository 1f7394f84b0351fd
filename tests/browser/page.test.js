import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { after, afterEach, before, beforeEach, test } from "node:test";
import { drag, explore, inState, pixelOf, program } from "./explorer.js";

let explorer, page, faults;

before(async () => (explorer = await explore()));
after(async () => assert.equal(await explorer.stop(), 0));
beforeEach(async () => {
  page = await explorer.open();
  faults = [];
  page.on("pageerror", (error) => faults.push(error));
  page.on("dialog", (dialog) => faults.push(dialog.message()));
  page.on("request", (request) => request.url().startsWith(explorer.address) || faults.push(request.url()));
  await inState(page, "certified");
});
afterEach(async () => {
  await page.close();
  assert.deepEqual(faults, []);
});

const run = (input, ...words) => execFileSync(program, words, { input, encoding: "utf8", stdio: "pipe" });
const status = () => page.textContent("#status");
const cards = () => page.locator("#entries .card").allTextContents();
const open = (name, text) => page.setInputFiles("#file", { name, mimeType: "text/plain", buffer: Buffer.from(text) });

async function download(what) {
  const [file] = await Promise.all([page.waitForEvent("download"), page.click(`[data-download=${what}]`)]);
  return readFileSync(await file.path(), "utf8");
}

async function type(label, text) {
  await page.getByLabel(label, { exact: true }).fill(text);
  await page.keyboard.press("Enter");
}

/** The list has the numbers, kinds, costs and sites of the command's table, and its verdict. */
async function assertListIsSolves(...flags) {
  await inState(page, "certified");
  const table = run(await download("market"), "solve", "-", ...flags);
  const points = (text) => text.match(/\([-\d./]+, [-\d./]+\)/g);
  const rows = [...table.matchAll(/^(\d+) +(Nash|partly Nash|local)(?:, optimum|,)? +([\d.]+)/gm)];
  const listed = await cards();
  assert.deepEqual(
    listed.map((card) => card.match(/(\d+): (Nash|partly Nash|local).*?social cost ([\d.]+)/).slice(1)),
    rows.map((row) => row.slice(1)),
  );
  assert.deepEqual(points(listed.join()), points(table));
  assert.equal(await status(), table.trimEnd().split("\n").at(-1));
}

test("dragging changes the list to what solve gives for the downloaded market, and can be undone", async () => {
  const before = await cards();
  await drag(page, [4.9149, 2.5595], [4.2, 0.5]);
  await assertListIsSolves();
  assert.match(await download("market"), /\n4.2,0.5,1,p11\n/);
  const dragged = await cards();
  assert.notDeepEqual(dragged, before);
  for (const [keys, list] of [
    ["Control+z", before],
    ["Control+Shift+z", dragged],
  ]) {
    await page.keyboard.press(keys);
    await inState(page, "certified");
    assert.deepEqual(await cards(), list);
  }
});

test("the three-customer counterexample can be built by hand, and the checker accepts it", async () => {
  await page.click("#clear");
  await inState(page, "error");
  await page.getByLabel("Add", { exact: true }).check();
  for (const [x, y, demand] of [
    [1, 2, "1"],
    [2, 2, "2"],
    [2, 1, "2"],
  ]) {
    await page.mouse.click(...(await pixelOf(page, x + 0.1, y - 0.1)));
    await page.waitForSelector("tr.chosen");
    await type("Demand", demand);
  }

  await assertListIsSolves();
  assert.equal(await download("market"), "x,y,demand\n1,2,1\n2,2,2\n2,1,2\n");
  assert.equal(await status(), "2 Nash equilibria, 1 of them not a social optimum; all certified");
  assert.match(await page.textContent("#counting"), /^Like firms may be exchanged/);
  assert.match((await cards())[1], /\(2, 1.5\) to \(2, 1.54858377/);
  await page.click("#verify");
  await page.waitForSelector("#checked.Accepted");
  assert.match(run(await download("certificate"), "verify", "-", "--format", "json"), /"status": "accepted"/);
  assert.match(await download("figure"), /^<svg.*2: Nash/);

  await page.getByLabel("Remove customer 1").click();
  assert.equal(await page.textContent("#checked"), "");
});

test("a bad file shows its message and loses nothing, and flags read it again", async () => {
  const market = await download("market");
  await open("bad.csv", "x,y\n0,0\n1,abc\n5,5\n");
  await page.waitForSelector("#message.error");
  assert.match(await page.textContent("#message"), /bad.csv.*line 3.*'abc' is not a finite number/);
  assert.equal(await download("market"), market);
  await type("Flags for reading it", "--skip-lines 3");
  await page.getByText("1 to 2 of 2").waitFor();
});

test("a file's warnings are shown, and a name holding <script> is text", async () => {
  const name = "<script>alert(1)</script>";
  await open("<img src=x>.csv", `name,lon,lat\n${name},-60,10\nElm,60,10\n`);
  await page.getByText("1 to 2 of 2").waitFor();
  await inState(page, "certified");
  assert.match(await page.textContent("#message"), /^<img src=x>.csv[^]*Warning: /);
  assert.ok((await cards())[0].includes(`serves ${name}`));
  assert.equal(await page.getByLabel("Customer 1, name", { exact: true }).inputValue(), name);
  assert.equal(await page.locator("body script, body img").count(), 0);
  assert.ok((await download("market")).includes(`,1,${name}`));
});

test("a request without the token is refused", async () => {
  for (const path of ["/", "/main.js", "/start"]) {
    assert.equal((await page.request.get(new URL(path, explorer.address).href)).status(), 403);
  }

  assert.equal((await page.request.get(explorer.address)).status(), 200);
});

test("an answer that is stale or wrong never looks certified, and a newer request cancels a slow one", async () => {
  await page.route("**/equilibria", () => {}, { times: 1 });
  const cancelled = page.waitForEvent("requestfailed");
  await type("Customer 1, demand", "3");
  assert.equal(await page.getAttribute("body", "data-state"), "stale");
  assert.doesNotMatch(await page.innerText("body"), /certified/);
  await type("Customer 1, demand", "many");
  await cancelled;
  await inState(page, "error");
  assert.match(await status(), /^Customer 1, demand: 'many'/);
  assert.deepEqual(await cards(), []);
});

test("the controls change the firms and the distance", async () => {
  await page.selectOption("#distance", "manhattan");
  await assertListIsSolves("--distance", "manhattan");
  await page.selectOption("#distance", "euclidean");
  await page.selectOption("#firm-count", "3");
  await type("Firm 3, cost", "1/3");
  await type("Firm 2, rate", "1.5");
  await assertListIsSolves("--costs", "0,0,1/3", "--rates", "1,1.5,1");
});

test("firms can be dragged, and play steps to a Nash equilibrium", async () => {
  await page.getByLabel("Drag the firms").check();
  await type("Firm 1, x", "1");
  await type("Firm 1, y", "1");
  await drag(page, [1, 1], [0.5, 0.3]);
  await inState(page, "certified");
  assert.match(await page.textContent("#standings"), /Firm 1 at \(0.5, 0.3\) earns .*Its best response/);
  assert.ok((await page.locator("#under path").count()) > 8);
  for (let move = 0; move < 20 && (await page.isEnabled("#step")); move++) {
    await page.click("#step");
    await inState(page, "certified");
  }

  assert.equal(await status(), "A Nash equilibrium, and so a local one; certified");
});

test("the page fits a phone's width", async () => {
  await page.setViewportSize({ width: 360, height: 740 });
  await page.getByLabel("Drag the firms").check();
  await inState(page, "certified");
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360);
});
