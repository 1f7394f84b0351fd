// Keeps the answer in step with the question, and the picture with both.
import { part } from "./dom.js";
import { showControls, showCustomers } from "./forms.js";
import { work } from "./history.js";
import * as map from "./map.js";
import { showEquilibria, showProgress, showResult, showStandings, showState } from "./results.js";
import { ask, newestOnly } from "./server.js";

export const shown = { mode: "equilibria", tool: "move", entry: 0, mover: 0, customer: -1, firstRow: 0 };

/** The newest answer, and what it was an answer to. @type {{ work: Work, mode: string, view: View, firstRow: number, result: Equilibria | Standings } | null} */
let answered = null;
let isDrawing = false;

/** The checker's last run, and the game that it is about. */
let checking = { controller: new AbortController(), game: work.game };

/** @param {{ work: Work, mode: string } | null} asked */
const isCurrent = (asked) =>
  asked?.mode === shown.mode && (shown.mode === "firms" ? asked.work === work : asked.work.game === work.game);

export const isUpToDate = () => isCurrent(answered);

const standings = () => (answered && "prices" in answered.result ? answered.result : null);

export const question = () =>
  JSON.stringify({ ...shown, ...work, view: map.view, sites: shown.mode === "firms" ? work.sites : null });

/** Where the firms stand. After a move that may be irrational, and is rounded here only to be drawn, or dragged on from. */
export const sites = () => (work.step > 0 && standings()?.firms.map(({ at }) => at.map(String))) || work.sites;

const update = newestOnly(async (signal) => {
  const asked = { work, mode: shown.mode, view: map.view, firstRow: shown.firstRow };
  try {
    if (work.game.customers.length === 0) throw new Error("There is no customer. Choose Add, and click on the map.");

    /** @type {Equilibria | Standings} */
    const result = await ask(asked.mode, question(), showProgress, signal);
    answered = { ...asked, result };
    showResult(result);
    if ("entries" in result) showEquilibria(result);
    else showStandings(result, shown.mover);
    if (isCurrent(asked))
      showState(
        result.undecided.length === 0 ? "certified" : "undecided",
        result.undecided.length === 0
          ? result.verdict
          : `Undecided. ${result.verdict.replace(/; (all )?certified$/, "")}`,
      );
  } catch (error) {
    if (signal.aborted || !isCurrent(asked)) return;
    showResult((answered = null));
    showState("error", /** @type {Error} */ (error).message);
  }

  redraw();
});

/** After any change. If it changes the question, the old answer is marked at once, before anything is asked. */
export function refresh() {
  if (!isUpToDate()) showState("stale", "Out of date. Solving…");
  if (checking.game !== work.game) {
    checking.controller.abort();
    part("checked").textContent = "";
  }

  redraw();
  update();
}

function redraw() {
  if (isDrawing) return;
  isDrawing = true;
  requestAnimationFrame(() => {
    isDrawing = false;
    const prices = isUpToDate() && answered?.firstRow === shown.firstRow ? (standings()?.prices ?? []) : [];
    if (answered) map.follow(answered.view);
    map.draw(work.game.customers, {
      suppliers: isUpToDate() ? (answered?.result.picture.suppliers ?? "") : "",
      prices,
      chosen: shown.customer,
      firms: shown.mode === "firms" ? sites().map(map.numbersOf) : [],
    });
    showCustomers(prices);
    showControls();
  });
}

export async function verify() {
  checking.controller.abort();
  checking = { controller: new AbortController(), game: work.game };
  const { signal } = checking.controller;
  Object.assign(part("checked"), { className: "", textContent: "The checker is running…" });

  /** @type {{ status: string, message: string }} */
  const { status, message } = await ask("verify", question(), showProgress, signal).catch((error) => ({
    status: "Not checked",
    message: error.message,
  }));
  if (!signal.aborted)
    Object.assign(part("checked"), {
      className: status,
      textContent: message.startsWith(status) ? message : `${status}. ${message}`,
    });
}
