// The page works by keyboard alone, and by touch on a phone.
import assert from "node:assert/strict";
import { test } from "node:test";
import { pixelOf } from "./explorer.js";
import { button, field, menu, newTab, page, settled, status, table } from "./user.js";

/** Presses Tab until a control has the focus. */
async function tabTo(control) {
  for (let presses = 0; presses < 200; presses++) {
    if (await control.evaluate((element) => element === document.activeElement)) return;
    await page.keyboard.press("Tab");
  }

  assert.fail("Tab does not reach it.");
}

async function press(...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

test("the keyboard opens an example, edits on the map, chooses an entry, plays and moves the handle", async () => {
  await tabTo(button("Open"));
  await press("Enter");
  await tabTo(button("The three-customer counterexample"));
  await press("Enter");
  await tabTo(field("The map"));
  await press("n", "ArrowLeft", "ArrowLeft", "Escape", "Enter", "p", "Delete");
  assert.deepEqual(
    (await table()).map((row) => row.slice(0, 2).join()),
    ["0.8,2", "2,2", "1.5,1.5"],
  );
  await press("Control+z", "Control+z", "Control+z");
  await settled();
  await tabTo(field("Entry 1"));
  await press("ArrowDown");
  assert.equal(await page.textContent(".chosen .number"), "2");

  await tabTo(field("Equilibria"));
  await press("ArrowRight");
  await settled();
  const before = await status();
  await tabTo(button("Play the next move"));
  await press("Enter");
  await settled();
  assert.notEqual(await status(), before);

  await press("Shift+Tab", "ArrowRight");
  await settled();
  await tabTo(field("The cost's handle"));
  await press("ArrowRight", "ArrowRight");
  assert.ok((await field("The varied cost").inputValue()) > 0);
});

test("at 390 px, fingers drag, add, pinch and move the handle, and nothing overflows or overprints", async () => {
  await newTab({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });
  const screen = await page.context().newCDPSession(page);

  /** Moves fingers along straight lines. */
  async function swipe(...fingers) {
    for (const [step, type] of ["touchStart", ...Array(6).fill("touchMove")].entries()) {
      const touchPoints = fingers.map(([[x, y], [toX, toY]]) => ({
        x: x + ((toX - x) * step) / 6,
        y: y + ((toY - y) * step) / 6,
      }));
      await screen.send("Input.dispatchTouchEvent", { type, touchPoints });
    }

    // A finger that leaves at speed is a fling, which the next tap would only stop.
    await page.waitForTimeout(150);
    await screen.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
  }

  await field("Grid").fill("0.5");
  await swipe([await pixelOf(page, 2.2534, 0.0346), await pixelOf(page, 1, 0.5)]);
  await field("Add").tap();
  await page.touchscreen.tap(...(await pixelOf(page, 4.5, 1.5)));
  const [left, right] = [await pixelOf(page, 0, 1), await pixelOf(page, 4, 1)];
  await swipe([left, [left[0] + 30, left[1]]], [right, [right[0] - 30, right[1]]]);
  assert.ok((await pixelOf(page, 4, 1))[0] - (await pixelOf(page, 0, 1))[0] < right[0] - left[0] - 40);
  const rows = await table();
  assert.deepEqual([rows[2].slice(0, 2), rows.slice(15)], [["1", "0.5"], [["4.5", "1.5", "1", ""]]]);

  await page.tap("#menu-Save");
  const items = await page.locator(".items button").last().boundingBox();
  assert.ok(items.x >= 0 && items.x + items.width <= 390);
  await menu("Open", "The paper's Example 2");
  for (const mode of ["Equilibria", "Try sites", "Vary a cost"]) {
    await field(mode).tap();
    await settled();
    const { labels, widths } = await page.evaluate(async () => {
      await new Promise(requestAnimationFrame);
      const panes = [document.documentElement, ...document.querySelectorAll("header, .scroller")];
      return { labels: (await import("./canvas.js")).labels, widths: panes.map((pane) => pane.scrollWidth) };
    });
    assert.ok(Math.max(...widths) <= 390, `${widths}`);
    assert.ok(labels.length > 15);
    const meet = ([a, b, wide, high], [c, d, width, height]) =>
      a < c + width && c < a + wide && b < d + height && d < b + high;
    assert.deepEqual(
      labels.filter((one) => labels.some((other) => one !== other && meet(one.box, other.box))),
      [],
    );
  }

  await field("The cost's handle").scrollIntoViewIfNeeded();
  const { x, y, width } = await field("The cost's handle").boundingBox();
  await swipe([
    [x + 8, y + 8],
    [x + width / 2, y + 8],
  ]);
  assert.ok((await field("The varied cost").inputValue()) > 1);
});
