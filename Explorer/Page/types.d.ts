// The page's state, and what the server sends; Replies.cs declares the same shapes for the server.

/** Cells as the user typed them: a customer's x, y, demand and name, a firm's cost and rate, or a site's x and y. */
type Row = readonly string[];
type Game = { customers: readonly Row[]; firms: readonly Row[]; distance: string; centre: number[] | null };

/** A firm's site. An irrational one is the Weber point of some customers, and `at` is rounded. */
type Place = { at: Row; weberOf?: Row[] | null; distance?: string };

/** The middle of the map, its pixels in a unit, and what that was when it was last fitted. */
type View = { x: number; y: number; scale: number; fitted: number };
type Size = { width: number; height: number };

/** How to read a file. The fields are those of ReadOptions. */
type Choices = Record<string, string | boolean | null>;
type Source = { title: string; summary: string; warnings: string[]; file?: string; choices?: Choices };

/** What is kept over a reload. A step to undo holds the earlier values of the fields that it changed. */
type Work = {
  game: Game;
  source: Source;
  sites: readonly Place[];
  mover: number;
  grid: string;
  view: View;
  mode: "equilibria" | "sites" | "costs";
  tool: "move" | "add";
  table: "customers" | "firms";
  entry: number;
  customer: number;
  firstRow: number;
  varied: number;
  upTo: string;
  past: Partial<Work>[];
  future: Partial<Work>[];
};

type State = Work & {
  size: Size;
  diagramWidth: number;
  answers: Answers;
  /** The slow requests, by channel or "job". */
  running: Record<string, Running | null>;
  notice: { text: string; isError?: boolean; isAboutFile?: boolean } | null;
  checked: { game: Game; status: string; message: string } | null;
  dialog: { file: string; name: string; choices: Choices; reading: FileReading; isCurrent: boolean } | null;
  menu: string;
};

type Running = { label: string; progress: Progress; cancel: () => void };
type Progress = { stage: string; fraction: number };
type Fault = { message: string; field?: string | null; canRetry?: boolean };

/** A request. Its answer is out of date once its subject changes, and only needs redrawing once its look does. */
type Question = { path: string; label: string; subject: unknown[]; look: unknown[]; body: () => string };

/** After a fault, the result is that of an earlier question, if any. */
type Answer<Result> = { question: Question; view: View; size: Size; result: Result | null; fault: Fault | null };
type Results = { main: EntryList | Standings; sequel: Sequel; branches: BranchList; axes: MapAxes };
type Answers = { [Channel in keyof Results]?: Answer<Results[Channel]> };

type Opening = { game: Game; title: string; summary: string; warnings: string[] };
type Start = { opening: Opening; choices: Choices | null; examples: Opening[] };
type FileReading = {
  opening: Opening | null;
  refusal: string | null;
  sheets: string[];
  titles: string[];
  roles: (number | null)[];
  rows: { line: number | null; cells: string[]; isSkipped: boolean; isAtFault: boolean }[];
};

type Key = { text: string; mark: string };
type Caption = { x: number; y: number; text: string };
type Picture = { under: string; over: string; keys: Key[]; taken: number[][]; captions: Caption[] };
type MapAxes = { picture: Picture; across: Caption[]; up: Caption[] };
type Verdict = { verdict: string; undecided: string[] };
type Mapped = Verdict & { picture: Picture | null; suppliers: string };
type Entry = { isNash: boolean; kind: string; cost: string; firms: { site: string; profit: string; serves: string }[] };
type EntryList = Mapped & {
  entries: Entry[];
  chosen: number;
  unlisted: number;
  ties: string[];
  counting: string | null;
};
type Standings = Mapped & {
  cost: string;
  firms: { site: string; profit: string; response: string; gain: string }[];
  prices: string[];
  hasNextMove: boolean;
  isNash: boolean;
};
type Sequel = { text: string; picture: Picture | null; entry: number | null };
type Diagram = { svg: string; size: number[]; across: number[]; up: number[] | null; keys: Key[] };
type BranchList = Verdict & { diagram: Diagram | null; to: string; thresholds: string[][] };
type Download = { text: string | null; bytes: string | null; note: string };

/** An element as it should be. */
type Shape = { tag: string; properties: Record<string, unknown>; children: Child[] };
type Child = Shape | string | null | undefined | false;
