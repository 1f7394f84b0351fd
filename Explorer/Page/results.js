// The pane of results: the list of equilibria, the firms at sites of the user's, or the diagram above the list.
import { answerOf, bodyOf, current, runJob } from "./answers.js";
import { button, firmName, labelled, progressOf, retryButton, switches, textField, tick } from "./controls.js";
import { diagram, thresholds } from "./diagram.js";
import { h } from "./dom.js";
import { moveFirm } from "./edits.js";
import { edit, show, state } from "./state.js";

/** The words that a list may use, and what they mean. @type {[RegExp, string, string][]} */
const glossary = [
  [/optimum/, "optimum", "No sites at all have a lower social cost, which is the total cost of making and delivering."],
  [/partly Nash/, "partly Nash", "All of the entry is local, and only the part of it that is listed above is Nash."],
  [/\sto (\(|lon)/, "to", "The firm may stand anywhere on the segment between those two points."],
  [/excluded/, "excluded", "That end does not belong to the segment, though the points beside it do."],
  [/region/, "region", "Only some combinations of these sites are equilibria."],
  [/idle/, "idle", "The firm can win no customer, and stands far away."],
];

/** The newest result of the main channel, which may be out of date. */
const latest = () => (state.game.customers.length > 0 ? state.answers.main?.result : null);

/** @param {string[]} questions */
export const undecided = (questions) =>
  questions.length > 0 &&
  h(
    "section.undecided",
    {},
    h("h2", {}, "Undecided"),
    h(
      "ul",
      {},
      questions.map((question) => h("li", {}, question)),
    ),
  );

/** The closest deviation, or the entry that the firms stand in. */
function sequel() {
  const [running, fault, found] = [state.running.sequel, answerOf("sequel")?.fault, current("sequel")];
  const entry = found?.entry ?? -1;
  return h(
    "p",
    { id: "sequel" },
    running && !found ? progressOf(running) : (fault?.message ?? found?.text),
    retryButton("sequel"),
    entry >= 0 && button("Show it", () => show({ mode: "equilibria", entry })),
  );
}

/** @param {Entry} entry @param {number} index @param {boolean} isChosen */
const entryRow = ({ kind, cost, firms }, index, isChosen) =>
  h(
    "li.entry",
    { class: isChosen && "chosen" },
    h(
      "label",
      {},
      tick("radio", isChosen, () => show({ entry: index }), { name: "entry", "aria-label": `Entry ${index + 1}` }),
      h("span.number", {}, `${index + 1}`),
      h("span.kind", {}, kind),
      h("span.cost", {}, cost),
      firms.map(({ site, profit, serves }, firm) =>
        h(
          "span.part",
          {},
          firmName(firm),
          h("span.site", {}, site),
          isChosen && profit && h("small", {}, `profit ${profit}; serves ${serves}`),
        ),
      ),
    ),
    isChosen && sequel(),
  );

function checker() {
  const { game, checked } = state;
  const run = () =>
    runJob(
      { label: "Running the checker", path: "verify", body: bodyOf() },
      (/** @type {{ status: string, message: string }} */ verdict) => show({ checked: { game, ...verdict } }),
    );
  const verdict = checked?.game === game ? checked : null;
  return h(
    "p.checker",
    {},
    button("Run the checker", run, { disabled: !current("main") }),
    h(
      "span",
      { id: "checked", role: "status", class: verdict?.status },
      !verdict
        ? "A separate program can confirm this list from its certificate."
        : verdict.message.startsWith(verdict.status)
          ? verdict.message
          : `${verdict.status}. ${verdict.message}`,
    ),
  );
}

function equilibria() {
  const list = latest();
  if (!list || !("entries" in list)) return null;
  const chosen = Math.min(state.entry, list.entries.length - 1);
  const words = list.entries.flatMap(({ kind, firms }) => [kind, ...firms.map(({ site }) => site)]).join("\n");

  /** @param {string} heading @param {string} meaning @param {boolean} isNash */
  const group = (heading, meaning, isNash) =>
    list.entries.some((entry) => entry.isNash === isNash) &&
    h(
      "section",
      {},
      h("h2", {}, heading, h("span", {}, "Social cost")),
      h("p.hint", {}, meaning),
      h(
        "ol",
        {},
        list.entries.map((entry, index) => entry.isNash === isNash && entryRow(entry, index, index === chosen)),
      ),
    );
  return h(
    "div",
    { id: "entries", class: !current("main") && "outdated" },
    undecided(list.undecided),
    group("Nash equilibria", `No firm gains by any move. ${list.counting ?? ""}`, true),
    group("Local equilibria", "No firm gains by a small move, but one may by a long move.", false),
    list.unlisted > 0 &&
      h("p.hint", {}, `${list.unlisted} more entries are left out here. location-game solve lists them all.`),
    h(
      "dl",
      {},
      glossary.flatMap(([pattern, word, meaning]) =>
        pattern.test(words) ? [h("dt", {}, word), h("dd", {}, meaning)] : [],
      ),
    ),
    list.ties.length > 0 &&
      h(
        "details",
        {},
        h("summary", {}, "Ties that were proved exactly"),
        h(
          "ul",
          {},
          list.ties.map((tie) => h("li", {}, tie)),
        ),
      ),
    state.mode === "equilibria" && checker(),
  );
}

const playMove = () =>
  runJob(
    { label: "Finding the move", path: "move", body: bodyOf() },
    (/** @type {{ firm: number, site: Place }} */ { firm, site }) =>
      edit({ sites: state.sites.with(firm, site), mover: (firm + 1) % state.sites.length }),
  );

function standings() {
  const last = latest();
  const [found, isCurrent] = [last && "prices" in last ? last : null, Boolean(current("main"))];

  /** @param {Place} place @param {number} firm */
  function standing({ at, weberOf }, firm) {
    const coordinate = (/** @type {string} */ axis, /** @type {number} */ column) =>
      labelled(
        axis,
        textField(`Firm ${firm + 1}, ${axis}`, at[column], (text, gesture) =>
          moveFirm(firm, at.with(column, text), gesture),
        ),
      );
    const own = found?.firms[firm];
    return h(
      "li.standing",
      { class: firm === state.mover && "chosen" },
      h(
        "div.row",
        {},
        h(
          "label",
          {},
          tick("radio", firm === state.mover, () => show({ mover: firm }), { name: "mover" }),
          firmName(firm),
        ),
        ["x", "y"].map(coordinate),
      ),
      h(
        "p",
        { class: !isCurrent && "outdated" },
        own &&
          `Profit ${own.profit}. ${own.gain === "0" ? "No move gains anything." : `Best response ${own.response}; gain ${own.gain}.`}`,
        weberOf && h("small", {}, "It stands exactly at a Weber point, whose digits are rounded here."),
      ),
    );
  }

  // The button stays in reach of the keyboard while its answer is awaited.
  const canPlay = isCurrent && found?.hasNextMove && !state.running.job;
  return h(
    "div",
    { id: "standings" },
    h(
      "p.row",
      {},
      button("Play the next move", () => canPlay && playMove(), { class: "primary", "aria-disabled": !canPlay }),
      h("span", { class: !isCurrent && "outdated" }, found && `Social cost ${found.cost}`),
    ),
    h("ol", {}, state.sites.map(standing)),
    sequel(),
    isCurrent && found && undecided(found.undecided),
    h(
      "p.hint",
      {},
      "The contours show the ticked firm's profit at every site. In play, that firm moves next if it can gain.",
    ),
  );
}

export function results() {
  const { mode } = state;
  const branches = mode === "costs" && current("branches");
  return [
    switches(
      "What to show",
      mode,
      [
        ["equilibria", "Equilibria"],
        ["sites", "Try sites"],
        ["costs", "Vary a cost"],
      ],
      (choice) => show({ mode: choice }),
    ),
    h(
      "div.scroller",
      { id: "results" },
      mode === "costs" && diagram(),
      branches && undecided(branches.undecided),
      branches && thresholds(branches),
      mode === "sites" && standings(),
      mode !== "sites" && equilibria(),
    ),
  ];
}
