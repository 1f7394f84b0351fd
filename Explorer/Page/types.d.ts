/** Cells of exact text: x, y, demand and name for a customer; cost and rate for a firm; x and y for a site. */
type Row = readonly string[];
type Game = { customers: readonly Row[]; firms: readonly Row[]; distance: string };
/** What undo restores. The firms have made `step` moves of best-response play from `sites`. */
type Work = { game: Game; sites: readonly Row[]; step: number };
/** The middle of the map, the pixels in a unit, and the size in pixels. */
type View = { x: number; y: number; scale: number; width: number; height: number };
type Opening = { game: Game; summary: string; warnings: string[] };
type Progress = { stage: string; fraction: number };
type Result = {
  picture: { under: string; over: string; legend: string; suppliers: string };
  verdict: string;
  undecided: string[];
};
type Equilibria = Result & {
  entries: { kind: string; cost: string; firms: { site: string; profit: string; serves: string }[] }[];
  counting: string | null;
  chosen: number;
  unlisted: number;
  ties: string[];
};
type Standings = Result & {
  cost: string;
  firms: { at: number[]; site: string; profit: string; response: string; gain: string }[];
  prices: string[];
  hasNextMove: boolean;
};
