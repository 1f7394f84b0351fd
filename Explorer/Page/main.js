// Starts the page, and draws all of it whenever the state changes.
import { isBusy, keepUp } from "./answers.js";
import { draw } from "./canvas.js";
import { dialog } from "./dialog.js";
import { part, patch } from "./dom.js";
import { opened } from "./edits.js";
import { given, noticeOfFile, openFile, openLink } from "./files.js";
import { listen } from "./gestures.js";
import { header, standing, statusBar } from "./header.js";
import { floating, introduction, keys, marks, notices } from "./map.js";
import { results } from "./results.js";
import { ask, faultOf } from "./server.js";
import { onChange, redo, show, state, undo } from "./state.js";
import { keepSaving, stored } from "./storage.js";
import { tables } from "./tables.js";

const modal = /** @type {HTMLDialogElement} */ (part("dialog"));
const picker = /** @type {HTMLInputElement} */ (part("file"));
let [isDrawing, drawn] = [false, state];

/** @param {Opening[]} examples */
function render(examples) {
  const parts = {
    header: header(examples),
    introduction: introduction(),
    bar: statusBar(),
    under: marks("under"),
    over: marks("over"),
    floating: floating(),
    legend: keys(),
    answers: results(),
    tables: tables(),
    notices: notices(),
    dialog: dialog(),
  };
  for (const [id, children] of Object.entries(parts)) patch(part(id), children);
  Object.assign(document.body.dataset, { state: standing()[0], busy: isBusy(), tool: state.tool, mode: state.mode });
  if (state.dialog && !modal.open) modal.showModal();
  if (!state.dialog && modal.open) modal.close();

  // A large market is slow to draw, and reports of progress change nothing on the canvas.
  if (
    isDrawing ||
    Object.keys(state).every((key) => key === "running" || Reflect.get(state, key) === Reflect.get(drawn, key))
  )
    return;
  isDrawing = true;
  requestAnimationFrame(() => {
    [isDrawing, drawn] = [false, state];
    draw();
  });
}

function measure() {
  const [{ clientWidth: width, clientHeight: height }, diagramWidth] = [part("map"), part("answers").clientWidth - 36];
  if (width !== state.size.width || height !== state.size.height || diagramWidth !== state.diagramWidth)
    show({ size: { width, height }, diagramWidth });
}

/** The browser's own undo would change a field behind the state's back. @param {Event} event @param {boolean} isRedo */
function undoInstead(event, isRedo) {
  if (state.dialog) return;
  event.preventDefault();
  (isRedo ? redo : undo)();
}

function listenToPage() {
  addEventListener("keydown", (event) => {
    if ((event.ctrlKey || event.metaKey) && !event.altKey && /^[zy]$/i.test(event.key))
      undoInstead(event, event.shiftKey || /y/i.test(event.key));
    if (event.key !== "Escape" || state.menu === "") return;
    part(`menu-${state.menu}`).focus();
    show({ menu: "" });
  });
  addEventListener(
    "beforeinput",
    (event) => event.inputType.startsWith("history") && undoInstead(event, event.inputType === "historyRedo"),
  );
  for (const type of ["pointerdown", "focusin"])
    addEventListener(
      type,
      ({ target }) => state.menu !== "" && target instanceof Element && !target.closest(".menu") && show({ menu: "" }),
    );
  addEventListener("hashchange", openLink);

  // The browser would leave the page to show a file that is dropped on it.
  addEventListener("dragover", (event) => event.dataTransfer?.types.includes("Files") && event.preventDefault());
  addEventListener("drop", (event) => {
    if (!event.dataTransfer?.files[0]) return;
    event.preventDefault();
    void openFile(event.dataTransfer.files[0]);
  });
  modal.onclose = () => modal.open || show({ dialog: null });
  picker.onchange = async () => {
    if (picker.files?.[0]) await openFile(picker.files[0]);
    picker.value = "";
  };
  matchMedia("(prefers-color-scheme: dark)").onchange = draw;
  new ResizeObserver(measure).observe(part("map"));
}

try {
  /** @type {Start} */
  const { opening, choices, examples } = await ask("start", "");
  const [{ game, ...source }, kept] = [opening, stored()];
  measure();
  show(kept ?? opened(game, { ...source, ...(choices && { file: given, choices }) }));
  if (!kept && source.warnings.length > 0) show({ notice: noticeOfFile() });
  onChange(keepUp);
  onChange(() => render(examples));
  openLink();
  keepSaving();
  listen();
  listenToPage();
} catch (error) {
  patch(part("bar"), [faultOf(error).message]);
}
