// The page neither loses nor changes work.
import assert from "node:assert/strict";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { test } from "node:test";
import { drag, pixelOf } from "./explorer.js";
import {
  assertListIsSolves,
  button,
  download,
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
  seeded,
  settled,
  status,
  table,
  type,
} from "./user.js";

test("a reload, or Back, keeps the work, the tool and the mode", async () => {
  await type("Customer 2, demand", "7");
  await field("Add").check();
  await field("Try sites").check();
  await settled();
  const [rows, verdict] = [await table(), await status()];
  await page.reload();
  await settled();
  assert.deepEqual([await table(), await status()], [rows, verdict]);
  await page.goto(`${explorer.address}style.css`);
  await page.goBack();
  await settled();
  assert.deepEqual([await table(), await status()], [rows, verdict]);
  assert.ok((await field("Add").isChecked()) && (await field("Try sites").isChecked()));
  await page.mouse.click(...(await pixelOf(page, 4.5, 1.5)));
  assert.equal((await table()).length, 16);
});

test("Ctrl+Z after typing and dragging undoes the drag alone, wherever the caret is", async () => {
  for (const [label, text] of [
    ["Customer 1, demand", "5"],
    ["Grid", "0.25"],
  ]) {
    await field(label).selectText();
    await page.keyboard.type(text);
    const rows = await table();
    await drag(page, [4.9149, 2.5595], [4.2, 0.5]);
    if (label === "Grid") await field(label).focus();
    await page.keyboard.press("Control+z");
    assert.deepEqual([await table(), await field(label).inputValue()], [rows, text]);
  }

  assert.match(await download(), /\n2.3038,2.5668,5,p1\n/);
  await assertListIsSolves();
  await page.keyboard.press("Control+z");
  assert.equal(await field("Grid").inputValue(), "0.1");
});

test("one file's choices are not another's, and those for the file on the command line can be changed", async (t) => {
  await open("bad.csv", "x,y\n0,0\n1,abc\n5,5\n");
  await field("Lines to leave out").fill("3");
  await button("Open 2 customers").click();
  await openAndSolve("towns.csv", example("towns.csv"));
  assert.equal((await table()).length, 10);

  const folder = mkdtempSync(`${tmpdir()}/page-`);
  t.after(() => rmSync(folder, { recursive: true }));
  writeFileSync(`${folder}/shops.csv`, "x,y,staff,sales\n0,0,1,10\n4,0,2,20\n0,3,3,30\n");
  await newTab({ words: [`${folder}/shops.csv`, "--demand", "staff"] });
  await button("Read it differently…").click();
  assert.equal(await field("Demand").inputValue(), "staff");
  await field("Demand").selectOption("sales");
  await button("Open 3 customers").click();
  assert.deepEqual(
    (await table()).map((row) => row[2]),
    ["10", "20", "30"],
  );
});

test("played sites stay exact through a renaming, a reload and a change of cost in another mode", async () => {
  await field("Try sites").check();
  await playOut();
  const sites = () => page.$$eval("#standings [type=text]", (cells) => cells.map((cell) => cell.value));
  const played = await sites();
  assert.match(await page.textContent("#standings"), /exactly at a Weber point/);
  await type("Customer 1, name", "Ash");
  await page.reload();
  await settled();
  assert.equal(await status(), "A Nash equilibrium, and so a local one; certified");

  // So small a cost changes no firm's customers, so the same sites are still Nash.
  await field("Equilibria").check();
  await field("Firms and distance").check();
  await type("Firm 2, cost", "0.0001");
  await field("Try sites").check();
  await settled();
  assert.deepEqual([await sites(), await status()], [played, "A Nash equilibrium, and so a local one; certified"]);
});

test("undoing Clear or Open brings back the view, the grid and the file's summary", async () => {
  await openAndSolve("towns.csv", example("towns.csv"));
  await button("Zoom in").click();
  const look = async () => [
    await pixelOf(page, 1, 1),
    await field("Grid").inputValue(),
    await page.textContent("#source"),
    await table(),
  ];
  const before = await look();
  for (const replace of [
    () => menu("Open", "An empty market"),
    () => openAndSolve("far.csv", "x,y\n0,0\n9000,7000\n"),
  ]) {
    await replace();
    assert.notDeepEqual((await look()).slice(0, 3), before.slice(0, 3));
    await button("Undo").click();
    assert.deepEqual(await look(), before);
  }
});

test("Add stacks no customer on another, and a pan adds none", async () => {
  await field("Add").check();
  await page.mouse.click(...(await pixelOf(page, 2.3038, 2.5668)));
  await drag(page, [4, 1], [4.5, 0.5]);
  assert.equal((await table()).length, 15);
  await type("Grid", "1");
  for (const offset of [0.3, -0.3]) await page.mouse.click(...(await pixelOf(page, 4 + offset, 1)));
  assert.deepEqual((await table()).slice(15), [["4", "1", "1", ""]]);
});

test("a double click on × removes one customer", async () => {
  await button("Remove customer 1").dblclick();
  assert.equal((await table()).length, 14);
});

test("a grid of 1/3 is exact, and a wrong one is marked", async () => {
  await type("Grid", "1/3");
  await drag(page, [2.3038, 2.5668], [4.3, 1.05]);
  assert.deepEqual((await table())[0], ["13/3", "1", "1", "p1"]);
  await type("Grid", "1/x");
  assert.equal(await field("Grid").getAttribute("aria-invalid"), "true");
});

test("the market can be saved after the program has stopped, and reopens as it was", async () => {
  const own = await newTab({ words: [] });
  const names = ["-North", "'=A1;@b", 'Zoë "Z", Jr', "#4", "Total"];
  await openAndSolve("five.csv", "x,y,demand\n1,2,1\n2,1,2\n0,4,3\n3,0,4\n6,7,10\n");
  await own.stop();
  for (const [row, name] of names.entries()) await type(`Customer ${row + 1}, name`, name);
  await settled("stopped");
  assert.match(await status(), /^The program does not answer/);
  const [rows, [file]] = [
    await table(),
    await Promise.all([page.waitForEvent("download"), menu("Save", "Market (CSV)")]),
  ];
  assert.match(await download(), /^\ufeff[^]*,'-North\n.*,"''=A1;'@b"\n/);
  await newTab();
  await page.setInputFiles("#file", await file.path());
  await page.getByText("1 to 5 of 5").waitFor();
  assert.deepEqual(await table(), rows);
  assert.doesNotMatch(await page.textContent("#notice"), /Warning/);
});

test("through random edits, undos and reloads, the table, the answer and the download agree", async () => {
  const random = seeded(Number(process.env.PAGE_SEED ?? 28) * 7919);
  await menu("Open", "A degenerate lattice");
  await type("Grid", "0.5");
  await field("Add").check();

  // The test keeps its own history of the table.
  const [past, future] = [[], []];
  let rows = await table();
  const change = (next) => {
    past.push(rows);
    [rows, future.length] = [next, 0];
  };
  const freePlace = () => {
    const place = [random(5) / 2, random(3) / 2];
    return rows.some(([x, y]) => Math.hypot(x - place[0], y - place[1]) < 0.1) ? freePlace() : place;
  };
  const moves = {
    async type() {
      const [row, column] = [random(rows.length), 2 + random(2)];
      const text = column === 2 ? ["2", "1/3", "0.5", "3"][random(4)] : ["Ash", "-b", "Ölm", ""][random(4)];
      if (text === rows[row][column]) return;
      await type(`Customer ${row + 1}, ${column === 2 ? "demand" : "name"}`, text);
      change(rows.with(row, rows[row].with(column, text)));
    },
    async drag() {
      const [row, to] = [random(rows.length), freePlace()];
      await drag(page, rows[row].slice(0, 2).map(Number), to);
      change(rows.with(row, [...to.map(String), ...rows[row].slice(2)]));
    },
    async add() {
      if (rows.length === 8) return;
      const place = freePlace();
      await page.mouse.click(...(await pixelOf(page, ...place)));
      change([...rows, [...place.map(String), "1", ""]]);
    },
    async remove() {
      if (rows.length === 3) return;
      const row = random(rows.length);
      await button(`Remove customer ${row + 1}`).click();
      change(rows.toSpliced(row, 1));
    },
    async undo() {
      if (past.length === 0) return;
      await page.keyboard.press("Control+z");
      future.push(rows);
      rows = past.pop();
    },
    async redo() {
      await page.keyboard.press("Control+y");
      if (future.length === 0) return;
      past.push(rows);
      rows = future.pop();
    },
    async reload() {
      await page.reload();
      await settled();
    },
  };
  const kinds = [...Object.keys(moves), "undo", "undo"];
  for (let step = 0; step < 40; step++) {
    const kind = kinds[random(kinds.length)];
    await moves[kind]();
    assert.deepEqual(await table(), rows, `step ${step}, ${kind}`);
    const saved = (await download()).trimEnd().split("\n").slice(-rows.length);
    assert.deepEqual(
      saved.map((line) => [...line.replace("'", "").split(","), ""].slice(0, 4)),
      rows,
    );
    await assertListIsSolves();
  }

  assert.ok((await entries()).length > 0);
});
