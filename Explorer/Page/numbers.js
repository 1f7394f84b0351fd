// The page's only arithmetic: rounding numbers to draw them, and snapping places to a grid exactly.

/** @type {WeakMap<Row, number[]>} */
const rounded = new WeakMap();

/** NaN unless it is a decimal or a fraction. @param {string} text */
export function roughly(text) {
  const [top, bottom = "1", ...more] = text.split("/");
  return more.length === 0 && /\d/.test(top) && !/[box]/i.test(text) ? Number(top) / Number(bottom) : NaN;
}

/** A row's numbers, rounded for drawing. @param {Row} row */
export function numbersOf(row) {
  const numbers = rounded.get(row) ?? row.slice(0, 3).map(roughly);
  rounded.set(row, numbers);
  return numbers;
}

/** A positive decimal or fraction, as its numerator and denominator. @param {string} text @returns {bigint[] | null} */
export function fractionOf(text) {
  const parts = text.split("/").map((part) => /^\s*\+?(\d*)\.?(\d*)(?:e([-+]?\d{1,3}))?\s*$/i.exec(part));
  if (!(roughly(text) > 0 && roughly(text) < Infinity) || parts.includes(null)) return null;
  const [[a, b], [c, d] = [1n, 1n]] = parts.map((part) => {
    const [, whole, decimals, exponent = "0"] = /** @type {RegExpExecArray} */ (part);
    const shift = Number(exponent) - decimals.length;
    return [BigInt(whole + decimals) * 10n ** BigInt(Math.max(0, shift)), 10n ** BigInt(Math.max(0, -shift))];
  });
  return [a * d, b * c];
}

/** @param {bigint} a @param {bigint} b @returns {bigint} */
const commonDivisor = (a, b) => (b === 0n ? a : commonDivisor(b, a % b));

/** The nearest multiple of a step: a decimal where there is one, or else a fraction. @param {number} value @param {string} step */
export function snapped(value, step) {
  const [unit, count] = [fractionOf(step), Math.round(value / roughly(step))];
  if (!unit || !Number.isFinite(count)) return String(value);
  const [sign, size] = [count < 0 ? "-" : "", BigInt(Math.abs(count)) * unit[0]];
  const [top, bottom] = [size, unit[1]].map((part) => part / commonDivisor(size, unit[1]));
  const places = bottom.toString(2).length;
  if (10n ** BigInt(places) % bottom !== 0n) return `${sign}${top}/${bottom}`;
  const digits = String((top * 10n ** BigInt(places)) / bottom).padStart(places + 1, "0");
  return `${sign}${digits.slice(0, -places)}.${digits.slice(-places)}`.replace(/\.?0*$/, "");
}

/** The greatest power of ten that is no more than a positive number, as text. @param {number} size */
export const powerBelow = (size) => String(Number(`1e${Math.floor(Math.log10(size))}`));
