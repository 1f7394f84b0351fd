// What the page shows and downloads is about the work on the screen.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { setTimeout as pause } from "node:timers/promises";
import { drag, inState } from "./explorer.js";
import {
  button,
  crowd,
  download,
  entries,
  field,
  menu,
  newTab,
  open,
  openAndSolve,
  page,
  playOut,
  settled,
  status,
  table,
  type,
} from "./user.js";

const look = () => page.getAttribute("body", "data-state");

test("the figure is the chosen entry's, even beyond the twelfth", async () => {
  await menu("Open", "The paper's Example 2");
  await openAndSolve(
    "ring.csv",
    `x,y\n${Array.from({ length: 15 }, (_, k) => `${Math.cos(0.41888 * k).toFixed(3)},${Math.sin(0.41888 * k).toFixed(3)}\n`).join("")}`,
  );
  await field("Entry 13").check();
  await settled();
  const [figure, cost] = [await download("Figure (SVG)"), await page.textContent(".chosen .cost")];
  assert.deepEqual(
    figure.match(/>\d+: [a-zA-Z ]+/g).map((title) => parseInt(title.slice(1))),
    [13],
  );
  assert.ok(figure.includes(`social cost ${cost.slice(0, 6)}`));
  assert.match(figure, /closest deviation/);
  assert.match(await download("Figure (TikZ)"), /tikzpicture[^]*13: /);
});

test("with dragged firms, the figure has both firms in their colours, the boundary and the prices", async () => {
  await field("Try sites").check();
  await drag(page, [1.2, 1.6], [4.5, 1.5]);
  await page.locator("[name=mover]").last().check();
  await settled();
  const figure = await download("Figure (SVG)");
  const across = (colour) =>
    Number(new RegExp(`<g fill="${colour}" stroke-linejoin="round"><path d="M([\\d.]+)`).exec(figure)[1]);
  assert.ok(across("#0072b2") > across("#e69f00"));
  assert.match(figure, /bisector/);
  assert.match(figure, /firm 2's profit/);
  assert.ok(figure.includes(`${Number(await page.textContent(".price")).toPrecision(3)} (p1)`));
});

test("a finished solve of 3,000 customers under l1.5 is certified, however long its digits take", async () => {
  await newTab({ words: ["--distance", "l1.5"] });
  await open("crowd.csv", crowd(3000));
  await page.getByText("1 to 25 of 3000").waitFor();
  await page.waitForSelector("body:not([data-state=stale])", { timeout: 150_000 });
  assert.match(await status(), /all certified$/);
});

test("after a time limit the answer is undecided, lists its question, and gives way to the next", async () => {
  await newTab({ words: ["--time-limit", "2", "--firms", "4"], state: null });
  await page.waitForSelector("#menu-Open");
  await open("crowd.csv", crowd(300));
  await page.getByText("1 to 25 of 300").waitFor();
  await settled("undecided");
  assert.match(await status(), /^Undecided\. .*there may be more/);
  assert.match(await page.textContent(".undecided"), /time limit was reached/);
  assert.doesNotMatch(await page.innerText("body"), /certified/);
  await menu("Open", "The three-customer counterexample");
  await settled();
  assert.equal(await page.locator(".undecided").count(), 0);
});

test("an answer that is out of date never looks certified, and a newer request cancels a slow one", async () => {
  await page.route("**/answer", () => {}, { times: 1 });
  const cancelled = page.waitForEvent("requestfailed");
  await type("Customer 1, demand", "3");
  assert.equal(await look(), "stale");
  assert.doesNotMatch(await page.innerText("body"), /certified/);
  await type("Customer 1, demand", "many");
  await cancelled;
  await settled("error");
  assert.match(await status(), /^Customer 1, demand: 'many'/);
  assert.equal(await page.locator("#entries.outdated").count(), 1);
});

test("a wrong field is marked where it stands, and its error ends with its cause", async () => {
  await field("Firms and distance").check();
  const place = await field("Firm 2, cost").boundingBox();
  await type("Firm 2, cost", "-1");
  await settled("error");
  assert.deepEqual(await field("Firm 2, cost").boundingBox(), place);
  await field("Customers").check();
  await button("Show").click();
  await page.waitForSelector("[aria-label='Firm 2, cost'][aria-invalid=true]:focus");
  await type("Firm 2, cost", "0");
  await field("Number of firms").selectOption("3");
  await settled();
  await menu("Save", "Coq folder (ZIP)");
  assert.match(await page.textContent(".error #notice"), /^Theorems are for two firms/);
  await field("Number of firms").selectOption("2");
  await settled();
  assert.equal(await page.locator(".error, [aria-invalid=true]").count(), 0);
});

test("x = 1e400 is solved in every mode, though it cannot be drawn", async () => {
  await menu("Open", "The three-customer counterexample");
  await type("Customer 1, x", "1e400");
  await button("Fit the market").click();
  for (const mode of ["Equilibria", "Try sites", "Vary a cost"]) {
    await field(mode).check();
    await settled();
    assert.doesNotMatch(await page.innerText("body"), /Exception|fault|not one that/);
    assert.match(await page.textContent("#legend"), /cannot draw/);
  }
});

test("one broken request is not blamed on the program, and two tabs do not cancel each other", async () => {
  await page.route("**/answer", (route) => route.abort(), { times: 1 });
  await type("Customer 1, demand", "3");
  await settled("stopped");
  assert.equal(await status(), "The request was interrupted.");
  await button("Try again").click();
  await settled();

  const first = page;
  await newTab();
  await first.setInputFiles("#file", { name: "crowd.csv", mimeType: "text/plain", buffer: Buffer.from(crowd(30_000)) });
  await first.getByText("1 to 25 of 30000").waitFor();
  await type("Customer 1, demand", "4");
  await Promise.all([settled(), first.waitForSelector("body[data-state=certified]")]);
});

test("slow work has a label and a Cancel, which stops it", async () => {
  const own = await newTab({ words: ["--firms", "4"] });
  await open("crowd.csv", crowd(2000));
  await page.locator("#bar", { hasText: "Solving:" }).waitFor();
  await button("Cancel").click();
  await settled("stopped");
  assert.equal(await status(), "Solving was cancelled.");

  // Its processor time, in ticks, must come to rest.
  const used = () => readFileSync(`/proc/${own.pid}/stat`, "utf8").split(" ")[13];
  let isAtRest = process.platform !== "linux";
  for (let look = 0; look < 20 && !isAtRest; look++) isAtRest = used() === (await pause(300).then(used));
  assert.ok(isAtRest);

  // Nor is the progress of abandoned work shown for the next.
  await button("Try again").click();
  await page.waitForSelector("#bar progress");
  await page.route("**/answer", () => {});
  await button("Undo").click();
  await field("Try sites").check();
  assert.deepEqual([await look(), await page.locator("progress").count()], ["stale", 0]);
});

test("play names the entry that it reaches, and the checker's verdict stays with the list", async () => {
  await button("Run the checker").click();
  await page.waitForSelector("#checked.Accepted");
  await field("Try sites").check();
  assert.doesNotMatch(await page.innerText("body"), /Accepted/);
  await playOut();
  const [, entry] = /stand in entry (\d+)/.exec(await page.textContent("#sequel"));
  const [, cost] = /Social cost ([\d.]+)/.exec(await page.textContent("#standings"));
  await button("Show it").click();
  await inState(page);
  assert.deepEqual([await page.textContent(".chosen .number"), await page.textContent(".chosen .cost")], [entry, cost]);
});

test("a file's sheet, columns and units are chosen beside its message", async () => {
  await open("odd.csv", "place,east's,north's,people\nAsh,10,50,3\nElm,11,51,4\nOak,12,50,5\n");
  assert.match(await page.textContent("#outcome"), /not clear which/);
  await field("x or longitude").selectOption("east's");
  await field("y or latitude").selectOption("north's");
  await field("Demand").selectOption("people");
  await field("Units").selectOption("degrees");
  await page.locator("#outcome", { hasText: "azimuthal" }).waitFor();
  assert.deepEqual(await page.locator(".preview thead th").allTextContents(), ["Line", "name", "x", "y", "demand"]);
  await button("Open 3 customers").click();
  await settled();
  assert.deepEqual(
    (await table()).map((row) => row.slice(2)),
    [
      ["3", "Ash"],
      ["4", "Elm"],
      ["5", "Oak"],
    ],
  );
  assert.match((await entries())[0], /lon 12.000000, lat 50.000000/);

  await open("book.xlsx", readFileSync("tests/LocationGame.Tests/Faults/files/sheets-named-by-number.xlsx"));
  assert.match(await page.textContent("#outcome"), /all hold numbers/);
  await field("Sheet").selectOption({ index: 2 });
  await page.waitForSelector("#outcome:not(.error)");
});
