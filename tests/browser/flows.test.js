// The main flows. CI runs them in Firefox too.
import assert from "node:assert/strict";
import { test } from "node:test";
import { drag, pixelOf } from "./explorer.js";
import {
  assertListIsSolves,
  button,
  download,
  downloadBytes,
  entries,
  example,
  explorer,
  field,
  menu,
  newTab,
  open,
  openAndSolve,
  page,
  playOut,
  run,
  settled,
  status,
  table,
  type,
} from "./user.js";

test("dragging changes the list to what solve gives for the downloaded market, and survives undo and a reload", async () => {
  const before = await entries();
  await drag(page, [4.9149, 2.5595], [4.2, 0.5]);
  await assertListIsSolves();
  assert.match(await download(), /\n4.2,0.5,1,p11\n/);
  const dragged = await entries();
  assert.notDeepEqual(dragged, before);
  await page.reload();
  await settled();
  for (const [keys, list] of [
    ["Control+z", before],
    ["Control+Shift+z", dragged],
  ]) {
    await page.keyboard.press(keys);
    await settled();
    assert.deepEqual(await entries(), list);
  }
});

test("the three-customer counterexample can be built by hand, and the checker accepts it", async () => {
  await menu("Open", "An empty market");
  await settled("empty");
  for (const [x, y, demand] of [
    [1, 2, "1"],
    [2, 2, "2"],
    [2, 1, "2"],
  ]) {
    await page.mouse.click(...(await pixelOf(page, x + 0.1, y - 0.1)));
    await type("Its demand", demand);
  }

  await assertListIsSolves();
  assert.equal(await download(), `\ufeff${example("three-customers.csv")}`);
  assert.equal(await status(), "2 Nash equilibria, 1 of them not a social optimum; all certified");
  assert.match(await page.textContent("#entries"), /Like firms may be exchanged/);
  assert.match((await entries())[1], /\(2, 1.5\) to \(2, 1.54858377/);
  await button("Run the checker").click();
  await page.waitForSelector("#checked.Accepted");
  assert.match(run(await download("Certificate (JSON)"), "verify", "-", "--format", "json"), /"status": "accepted"/);
  assert.match(
    (await downloadBytes("Coq folder (ZIP)")).toString("latin1"),
    /^PK[^]*theorem\/Makefile[^]*theorem\/Statement\.v/,
  );
  assert.match(await page.textContent("#notice"), /theorem, for Coq to check.*run make/);

  await button("Remove customer 1").click();
  assert.doesNotMatch(await page.textContent("#checked"), /Accepted/);
});

test("each example is certified, and the words of its list are explained", async () => {
  for (const title of [
    "The paper's Example 2",
    "The paper's Example 3",
    "A degenerate lattice",
    "The three-customer counterexample",
  ]) {
    await menu("Open", title);
    await assertListIsSolves();
    assert.equal(await page.textContent("#title"), title);
  }

  assert.deepEqual(await page.locator("#entries h2").allTextContents(), [
    "Nash equilibriaSocial cost",
    "Local equilibriaSocial cost",
  ]);
  assert.deepEqual(await page.locator("dt").allTextContents(), ["optimum", "partly Nash", "to", "excluded"]);
});

test("an entry shows its closest deviation, and a local one the move that pays", async () => {
  await field("Entry 2").check();
  await settled();
  assert.match(await page.textContent("#sequel"), /loses p1\. That costs it 0\.00312681695/);
  assert.match(await page.textContent("#legend"), /firm 1's closest deviation/);
  await field("Entry 4").check();
  await settled();
  assert.match(await page.textContent("#sequel"), /is not Nash: firm \d goes to .* That gains it 0\.\d+/);
});

test("the controls change the firms and the distance", async () => {
  await field("Firms and distance").check();
  await field("Distance").selectOption("manhattan");
  await assertListIsSolves("--distance", "manhattan");
  await field("Distance").selectOption("euclidean");
  await field("Number of firms").selectOption("3");
  await type("Firm 3, cost", "1/3");
  await type("Firm 2, rate", "1.5");
  await assertListIsSolves("--costs", "0,0,1/3", "--rates", "1,1.5,1");
});

test("firms can be dragged, and play steps to a Nash equilibrium", async () => {
  await field("Try sites").check();
  await type("Firm 1, x", "1");
  await type("Firm 1, y", "1");
  await drag(page, [1, 1], [0.5, 0.3]);
  await settled();
  assert.deepEqual([await field("Firm 1, x").inputValue(), await field("Firm 1, y").inputValue()], ["0.5", "0.3"]);
  assert.match(await page.textContent("#standings"), /Profit .* Best response/);
  await playOut();
  assert.equal(await status(), "A Nash equilibrium, and so a local one; certified");
});

test("the diagram's handle moves the cost and the map together", async () => {
  await field("Vary a cost").check();
  await settled();
  assert.match(await page.textContent("#varied"), /^17 branches and 26 thresholds.*all certified/);
  assert.match(await page.textContent(".thresholds"), /0\.00312681695/);
  const [marks, box] = [await page.getAttribute("#under path", "d"), await field("The cost's handle").boundingBox()];
  await page.mouse.move(box.x + 8, box.y + box.height / 2);
  await page.mouse.down();
  await page.mouse.move(box.x + box.width / 3, box.y + box.height / 2, { steps: 5 });
  await page.mouse.up();
  const cost = await field("The varied cost").inputValue();
  assert.ok(Math.abs(cost - 0.9) < 0.1, cost);
  await assertListIsSolves("--costs", `0,${cost}`);
  assert.notEqual(await page.getAttribute("#under path", "d"), marks);
  assert.equal(await page.locator(".handle circle").count(), (await entries()).length);
  assert.match(await download("Diagram (SVG)"), /^<svg.*17 branches/);
  await page.keyboard.press("Control+z");
  assert.equal(await field("The varied cost").inputValue(), "0");
});

test("a link holds a small game, for this program or another", async () => {
  await type("Customer 1, name", "Ærø, #1; a&b=%");
  await field("Firms and distance").check();
  await type("Firm 2, cost", "1/3");
  await settled();
  const [list, market] = [await entries(), await download()];
  await menu("Save", "Copy a link");
  const link = (await page.textContent("#notice")).split("\n")[1];
  for (const way of [{ address: link }, { words: [link] }]) {
    await newTab(way);
    assert.deepEqual([await entries(), await download(), new URL(page.url()).hash], [list, market, ""]);
  }

  await newTab({ address: link.slice(0, -30) });
  assert.match(await page.textContent("#notice"), /cut short/);
});

test("a bad file loses nothing, and is cured over a preview of its rows", async () => {
  const market = await download();
  await open("bad.csv", "x,y\n0,0\n1,abc\n5,5\n");
  assert.match(await page.textContent("#outcome"), /bad.csv.*line 3.*'abc' is not a finite number/);
  await button("Close").click();
  assert.equal(await download(), market);
  await open("bad.csv", "x,y\n0,0\n1,abc\n5,5\n");
  assert.equal(await page.textContent(".preview .fault"), "31abc");
  await field("Read line 3").uncheck();
  assert.equal(await page.textContent(".preview .skipped"), "3left out");
  await button("Open 2 customers").click();
  assert.deepEqual(await table(), [
    ["0", "0", "1", ""],
    ["5", "5", "1", ""],
  ]);
});

test("a map has its warnings shown and its axes in degrees, and a name holding <script> is text", async () => {
  const name = "<script>alert(1)</script>";
  await openAndSolve("<img src=x>.csv", `name,lon,lat\n${name},-60,10\nElm,60,10\n`);
  assert.match(await page.textContent("#notice"), /^Warning: <img src=x>.csv/);
  assert.ok((await entries())[0].includes(`serves ${name}`));
  assert.equal(await field("Customer 1, name").inputValue(), name);
  assert.equal(await page.locator("body script, body img").count(), 0);
  assert.ok((await download()).includes(`,1,${name}`));
  const labels = await page.evaluate(async () =>
    (await import("./canvas.js")).labels.map(({ text }) => text).join(" "),
  );
  assert.match(labels, /\d°W.*\d°E.*\d°[NS]/);
});

test("a request without the token is refused", async () => {
  for (const path of ["/", "/main.js", "/start"])
    assert.equal((await fetch(new URL(path, explorer.address))).status, 403);
  assert.equal((await fetch(explorer.address)).status, 200);
});
