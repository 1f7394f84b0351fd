import { part } from "./dom.js";
import { pan, zoom } from "./map.js";

/**
 * Turns presses on the map into drags. One that takes hold of nothing pans; the wheel, or two fingers, zoom.
 * @param {(pixel: number[], reach: number) => ((pixel: number[]) => void) | null} grab What to do as the pointer moves.
 * @param {() => void} onView
 */
export function listen(grab, onView) {
  const canvas = part("canvas");

  /** @type {Map<number, { at: number[], drag: ((pixel: number[]) => void) | null, hasMoved: boolean }>} */
  const presses = new Map();

  /** @param {MouseEvent} event */
  function pixelOf(event) {
    const { left, top } = canvas.getBoundingClientRect();
    return [event.clientX - left, event.clientY - top];
  }

  canvas.onpointerdown = (event) => {
    if (event.button !== 0) return;
    canvas.setPointerCapture(event.pointerId);
    const at = pixelOf(event);
    presses.set(event.pointerId, {
      at,
      drag: presses.size > 0 ? null : grab(at, event.pointerType === "touch" ? 22 : 12),
      hasMoved: false,
    });
  };
  canvas.onpointermove = (event) => {
    const [press, [x, y]] = [presses.get(event.pointerId), pixelOf(event)];

    // A click must not snap a customer to the grid because the hand shook.
    if (!press || (!press.hasMoved && Math.hypot(x - press.at[0], y - press.at[1]) < 3)) return;
    const [[fromX, fromY], other] = [press.at, [...presses.values()].find((each) => each !== press)?.at];
    Object.assign(press, { at: [x, y], hasMoved: true });
    if (press.drag) return press.drag([x, y]);
    if (other)
      zoom(Math.hypot(x - other[0], y - other[1]) / Math.hypot(fromX - other[0], fromY - other[1]) || 1, other);
    else pan(x - fromX, y - fromY);
    onView();
  };
  canvas.onpointerup = canvas.onpointercancel = (event) => presses.delete(event.pointerId);
  canvas.addEventListener(
    "wheel",
    (event) => {
      event.preventDefault();
      zoom(Math.exp(-event.deltaY / (event.deltaMode === 0 ? 500 : 15)), pixelOf(event));
      onView();
    },
    { passive: false },
  );
}
