import { field, make, part, showSvg, swatch } from "./dom.js";

/**
 * Only an answer to the present question, with nothing open, is ever called certified.
 * @param {"certified" | "undecided" | "stale" | "error"} state
 * @param {string} text
 */
export function showState(state, text) {
  document.body.dataset.state = state;
  part("status").textContent = text;
  part("progress").hidden = true;
}

/** @param {Progress} progress */
export function showProgress({ stage, fraction }) {
  if (document.body.dataset.state === "stale") part("status").textContent = `Out of date. ${stage}…`;
  Object.assign(part("progress"), { hidden: false, value: fraction });
}

/** @param {string} text @param {boolean} [isError] */
export function showMessage(text, isError = false) {
  Object.assign(part("message"), { textContent: text, className: isError ? "error" : "" });
}

/** @param {Equilibria | Standings | null} result Null for none. */
export function showResult(result) {
  for (const id of /** @type {const} */ (["under", "over", "legend"])) showSvg(id, result?.picture[id] ?? "");
  part("undecided").replaceChildren(
    ...(result?.undecided ?? []).map((question) => make("li", {}, `Undecided: ${question}`)),
  );
  part("counting").textContent = "";
  if (!result) for (const id of ["entries", "unlisted", "ties", "standings", "cost"]) part(id).replaceChildren();
}

/** @param {Equilibria} result */
export function showEquilibria({ entries, counting, chosen, unlisted, ties }) {
  part("counting").textContent = counting;
  const cards = entries.map(({ kind, cost, firms }, index) =>
    card(
      "entry",
      index,
      index === chosen,
      make("strong", {}, `${index + 1}: ${kind}`),
      `, social cost ${cost}`,
      ...firms.map(({ site, profit, serves }, firm) =>
        make(
          "span",
          { className: "firm" },
          swatch(firm),
          site,
          make("small", { className: "detail" }, `profit ${profit}; serves ${serves}`),
        ),
      ),
    ),
  );
  refill(
    "entries",
    cards.map((each) => make("li", {}, each)),
  );
  part("unlisted").textContent = unlisted > 0 ? `${unlisted} more are in the certificate.` : "";
  part("ties").replaceChildren(...ties.map((tie) => make("li", {}, tie)));
  part("tie-box").hidden = ties.length === 0;
}

/** @param {Standings} result @param {number} mover */
export function showStandings({ cost, firms, hasNextMove }, mover) {
  part("cost").textContent = `Social cost ${cost}`;
  field("step").disabled = !hasNextMove;
  refill(
    "standings",
    firms.map(({ site, profit, response, gain }, firm) =>
      card(
        "mover",
        firm,
        firm === mover,
        swatch(firm),
        make("strong", {}, `Firm ${firm + 1}`),
        ` at ${site} earns ${profit}`,
        make(
          "small",
          {},
          gain === "0"
            ? "It is at a best response."
            : response === "undecided"
              ? "Its best response is undecided."
              : `Its best response: ${response}. Gain: ${gain}.`,
        ),
      ),
    ),
  );
}

/** @param {string} name @param {number} index @param {boolean} checked @param {...(Node | string)} children */
function card(name, index, checked, ...children) {
  return make(
    "label",
    { className: "card" },
    make("input", { type: "radio", name, value: String(index), checked }),
    " ",
    ...children,
  );
}

/** Replaces a list of cards, and keeps the keyboard's focus in it. @param {string} id @param {HTMLElement[]} cards */
function refill(id, cards) {
  const hadFocus = part(id).contains(document.activeElement);
  part(id).replaceChildren(...cards);
  if (hadFocus) /** @type {HTMLElement | null} */ (part(id).querySelector(":checked"))?.focus();
}
