// Opening files and links, and downloading.
import { bodyOf, branchesBody, current, runJob } from "./answers.js";
import { opened } from "./edits.js";
import { edit, show, state } from "./state.js";
import { csvOf, fragmentOf, gameIn, longestLink } from "./texts.js";

const mostBytes = 32 << 20;

/** The name of the file on the command line, which the server reads itself. */
export const given = "given";

/** The files that were opened, since a browser may refuse to read one twice. @type {Map<string, ArrayBuffer>} */
const contents = new Map();

/** @param {string | undefined} file */
export const canReread = (file) => file === given || contents.has(file ?? "");

/** @param {string} text */
const complain = (text) => show({ notice: { text, isError: true } });

/** Takes the customers that a file gave. The firms and the distance stay. @param {Omit<NonNullable<State["dialog"]>, "isCurrent">} read */
export function accept({ file, choices, reading }) {
  if (!reading.opening) return;
  const { game, ...source } = reading.opening;
  edit(opened({ ...state.game, customers: game.customers, centre: game.centre }, { ...source, file, choices }));
  show({ dialog: null, notice: noticeOfFile() });
}

/** How a file was read, after what its owner should check. @param {Omit<Source, "title">} source */
export const accountOf = ({ summary, warnings }) =>
  [...warnings.map((warning) => `Warning: ${warning}`), summary].join("\n");

export const noticeOfFile = () => ({ text: accountOf(state.source), isAboutFile: true });

/** @param {string} file @param {string} name @param {Choices} choices @param {boolean} isChoosing Whether to show the rows even if they are read. */
export function read(file, name, choices, isChoosing) {
  const query = new URLSearchParams({ name, choices: JSON.stringify(choices), ...(file === given && { given }) });
  const wasOpen = state.dialog !== null;
  if (state.dialog) show({ dialog: { ...state.dialog, choices, isCurrent: false } });
  const job = { label: "Reading the file", path: `open?${query}`, body: contents.get(file) ?? "", isAboutGame: false };
  return runJob(job, (/** @type {FileReading} */ reading) => {
    if (!isChoosing && reading.opening) accept({ file, name, choices, reading });
    else if (!wasOpen || state.dialog) show({ dialog: { file, name, choices, reading, isCurrent: true } });
  });
}

/** Every file starts with no choices made. @param {File} file */
export async function openFile(file) {
  if (file.size > mostBytes)
    return complain("The page takes at most 32 MiB. Use location-game solve for a larger market.");
  const [id, bytes] = [crypto.randomUUID(), await file.arrayBuffer().catch(() => null)];
  if (!bytes) return complain(`${file.name} cannot be read. Check that it is a file, and still there.`);
  contents.set(id, bytes);
  return read(id, file.name, {}, false);
}

/** Opens the game in the address, and takes it out, so that a reload keeps later edits. */
export function openLink() {
  if (location.hash === "") return;
  const game = gameIn(location.hash);
  history.replaceState(null, "", location.pathname);
  if (game) edit(opened(game, { title: "A market from a link", summary: "", warnings: [] }));
  else complain("This link holds no whole market. It may have been cut short.");
}

export async function copyLink() {
  const link = location.origin + location.pathname + fragmentOf(state.game);
  if (link.length > longestLink) return complain("This market is too large for a link. Download it instead.");
  const isCopied = await navigator.clipboard.writeText(link).then(
    () => true,
    () => false,
  );
  const use = "Open it here, or give it in quotes to location-game explore anywhere.";
  show({ notice: { text: `${isCopied ? "The link is copied" : "Copy this link"}. ${use}\n${link}` } });
}

/** @param {string} name @param {BlobPart} content */
function save(name, content) {
  const href = URL.createObjectURL(new Blob([content], { type: "application/octet-stream" }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

export const saveMarket = () => save("market.csv", csvOf(state.game.customers));

/** @param {string} path @param {string} name @param {string} label */
export function download(path, name, label) {
  const body =
    path === "diagram"
      ? branchesBody()
      : path === "certificate"
        ? bodyOf({ sites: null })
        : bodyOf({ hasDeviation: Boolean(current("sequel")?.picture) });
  return runJob({ label, path, body }, (/** @type {Download} */ { text, bytes, note }) => {
    save(name, text ?? Uint8Array.from(atob(bytes ?? ""), (letter) => letter.charCodeAt(0)));
    if (note) show({ notice: { text: note } });
  });
}
