/** Each firm's colour, as in the figures. */
export const colours = ["#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#7f3b08"];

/** @param {string} id */
export const part = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

/** @param {string} id An input, a select or a button. */
export const field = (id) => /** @type {HTMLInputElement} */ (part(id));

/**
 * Strings become text, never markup, so a name cannot become an element.
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Partial<HTMLElementTagNameMap[Tag]>} properties
 * @param {...(Node | string)} children
 * @returns {HTMLElementTagNameMap[Tag]}
 */
export function make(tag, properties, ...children) {
  const element = document.createElement(tag);
  Object.assign(element, properties);
  element.append(...children);
  return element;
}

/** @param {number} firm */
export function swatch(firm) {
  const dot = make("span", { className: "swatch" });
  dot.style.background = colours[firm];
  return dot;
}

/**
 * @param {string} id
 * @param {string} svg Marks from the server, which hold no text of the user's.
 */
export function showSvg(id, svg) {
  part(id).replaceChildren(...(svg ? [new DOMParser().parseFromString(svg, "image/svg+xml").documentElement] : []));
}
