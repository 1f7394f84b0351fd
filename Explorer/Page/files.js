// Opening and downloading.
import { question, shown } from "./answer.js";
import { field, make, part } from "./dom.js";
import { edit, spread } from "./edits.js";
import { work } from "./history.js";
import * as map from "./map.js";
import { showMessage, showProgress } from "./results.js";
import { ask } from "./server.js";

const mostBytes = 32 << 20;

/** @param {Opening} opening @param {Game} game @param {boolean} isNewStep */
export function open({ summary, warnings }, game, isNewStep) {
  field("grid").value = String(map.fit(game.customers.map(map.numbersOf)));
  Object.assign(shown, { entry: 0, customer: -1, firstRow: 0 });
  part("summary").textContent = summary;
  showMessage(warnings.map((warning) => `Warning: ${warning}`).join("\n"));
  edit({ game, sites: spread(game.firms.length, []), step: 0 }, isNewStep);
}

/** Runs what a button asks for, and shows its error if it fails. @param {() => Promise<void>} action */
export function attempt(action) {
  action()
    .catch((error) => showMessage(error.message, true))
    .finally(() => (part("progress").hidden = true));
}

/** The file that was chosen last, which other flags read again. @type {File | undefined} */
let file;

export async function readFile() {
  [file, field("file").value] = [field("file").files?.[0] ?? file, ""];
  if (!file) return;
  /** @type {HTMLDetailsElement} */ (part("file-box")).open = true;
  if (file.size > mostBytes) throw new Error(`${file.name}: the page takes at most 32 MiB. Use location-game solve.`);

  /** @type {Opening} */
  const opening = await ask(
    `open?${new URLSearchParams({ name: file.name, flags: field("flags").value })}`,
    file,
    showProgress,
  );
  open(opening, { ...work.game, customers: opening.game.customers }, true);
  showMessage([opening.summary, part("message").textContent].join("\n").trim());
}

/** @param {string} what */
export async function download(what) {
  const href = URL.createObjectURL(new Blob([await ask(what, question(), showProgress)]));
  make("a", { href, download: `${what}.${{ market: "csv", figure: "svg" }[what] ?? "json"}` }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
