// A market as a file, and a game as a link. Neither needs the program to be running.
import { roughly } from "./numbers.js";

/** Longer links do not survive mail or a command line. */
export const longestLink = 8000;

/** An apostrophe stops a spreadsheet from taking text for a formula, also where it splits at semicolons. SavedMarket.cs takes it off. @param {string} text */
const guarded = (text) => text.replace(/(?<=^|;)(?=[ "']*[-=+@])/g, "'");

/** @param {string} text @param {number} column */
function cell(text, column) {
  const safe = column < 3 && !Number.isNaN(roughly(text)) ? text : guarded(text);
  return /[",;#|\t\r\n]/.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
}

/** With the byte-order mark by which Excel knows UTF-8. @param {readonly Row[]} customers */
export function csvOf(customers) {
  const hasNames = customers.some((row) => row[3].trim() !== "");
  const head = hasNames ? `# location-game market with rows=${customers.length}\nx,y,demand,name` : "x,y,demand";
  const rows = customers.map((row) => row.slice(0, hasNames ? 4 : 3).map((text, column) => cell(text.trim(), column)));
  return `\ufeff${[head, ...rows].join("\n")}\n`;
}

/** @param {readonly Row[]} rows */
const joined = (rows) =>
  rows
    .map((row) =>
      row
        .map((text) => encodeURIComponent(text.replace(/\p{Cs}/gu, "\ufffd")))
        .join(",")
        .replace(/,$/, ""),
    )
    .join(";");

/** @param {Game} game */
export const fragmentOf = ({ customers, firms, distance, centre }) =>
  `#customers=${joined(customers)}&firms=${joined(firms)}&distance=${joined([[distance]])}${centre ? `&centre=${centre}` : ""}`;

/** The game in a link; null if the link is damaged, as when it was cut short. @param {string} fragment @returns {Game | null} */
export function gameIn(fragment) {
  const parts = /^#customers=([^&]*)&firms=([^&]*)&distance=([^&]+)(?:&centre=(-?[\d.]+,-?[\d.]+))?$/.exec(fragment);

  /** @param {string} text @param {number} width */
  const rows = (text, width) =>
    (text === "" ? [] : text.split(";"))
      .map((row) => row.split(","))
      .map((cells) =>
        Array.from({ length: Math.max(width, cells.length) }, (_, at) => decodeURIComponent(cells[at] ?? "")),
      );
  try {
    if (!parts) return null;
    const [customers, firms, centre] = [rows(parts[1], 4), rows(parts[2], 2), parts[4]?.split(",").map(Number) ?? null];
    const isWhole =
      customers.every((row) => row.length === 4) &&
      firms.every((row) => row.length === 2) &&
      firms.length >= 2 &&
      firms.length <= 6 &&
      (!centre || (Math.abs(centre[0]) <= 180 && Math.abs(centre[1]) <= 90));
    return isWhole ? { customers, firms, distance: decodeURIComponent(parts[3]), centre } : null;
  } catch {
    return null;
  }
}
