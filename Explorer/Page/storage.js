// Keeps the work in the tab's own storage, so that it survives a reload, and two tabs do not overwrite each other.
import { blank, onChange, state } from "./state.js";

// Each step holds a whole market, so a large one keeps fewer of them.
const mostRows = 20_000;
const pause = 400;

/** @returns {Work | null} */
export function stored() {
  try {
    return JSON.parse(sessionStorage.getItem(location.pathname) ?? "null");
  } catch {
    return null;
  }
}

/** The newest steps that are worth their room. @param {Partial<Work>[]} steps */
function newest(steps) {
  let rows = 0;
  return steps.slice(steps.findLastIndex((step) => (rows += step.game?.customers.length ?? 0) > mostRows) + 1);
}

/** Whether the work could be stored. If not, older work must not come back in its place. */
function save() {
  const work = Object.fromEntries(Object.keys(blank).map((key) => [key, Reflect.get(state, key)]));
  try {
    sessionStorage.removeItem(location.pathname);
    sessionStorage.setItem(
      location.pathname,
      JSON.stringify({ ...work, past: newest(state.past), future: newest(state.future) }),
    );
    return true;
  } catch {
    return false;
  }
}

export function keepSaving() {
  let [timer, seen] = [0, state];
  onChange(() => {
    if (Object.keys(blank).every((key) => Reflect.get(state, key) === Reflect.get(seen, key))) return;
    seen = state;
    clearTimeout(timer);
    timer = setTimeout(save, pause);
  });
  addEventListener("pagehide", save);
  addEventListener("beforeunload", (event) => save() || event.preventDefault());
}
