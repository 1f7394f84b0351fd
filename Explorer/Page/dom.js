// Makes the document match a description of it. Elements that stay keep their focus, caret and scroll position.

/**
 * Strings become text, never markup, so a name cannot become an element.
 * @param {string} name A tag, with any classes after dots.
 * @param {Record<string, unknown>} properties Attributes, handlers, and `svg` for the server's marks, which hold no text of the user's.
 * @param {...(Child | Child[])} children One that is absent still holds its place.
 * @returns {Shape}
 */
export function h(name, properties, ...children) {
  const [tag, ...classes] = name.split(".");
  const all = [...classes, properties.class].filter(Boolean).join(" ");
  return { tag, properties: { ...properties, class: all || null }, children: children.flat() };
}

/** @param {string} id */
export const part = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

/** @type {WeakMap<Element, Record<string, unknown>>} */
const applied = new WeakMap();

/** @param {Element} element @param {string} name @param {unknown} value */
function apply(element, name, value) {
  // A handler that returned false would cancel its event.
  if (name.startsWith("on"))
    Reflect.set(element, name, (/** @type {Event} */ event) => void (typeof value === "function" && value(event)));
  else if (name === "style") Reflect.get(element, name).cssText = value ?? "";
  else if (name === "svg")
    element.replaceChildren(
      ...(value ? [new DOMParser().parseFromString(`${value}`, "image/svg+xml").documentElement] : []),
    );
  else if (value === null || value === undefined || value === false) element.removeAttribute(name);
  else element.setAttribute(name, value === true && !name.startsWith("aria-") ? "" : `${value}`);
}

/** @param {Element} element @param {Shape} shape */
function update(element, { properties, children }) {
  const { value, checked, ...plain } = properties;
  const old = applied.get(element) ?? {};
  for (const name of Object.keys({ ...old, ...plain }))
    if (old[name] !== plain[name]) apply(element, name, plain[name]);
  applied.set(element, plain);
  if (!("svg" in plain)) patch(element, children);

  // The browser changes these itself, so they are compared with what it has.
  for (const [name, wanted] of Object.entries({ value, checked }))
    if (wanted !== undefined && Reflect.get(element, name) !== wanted) Reflect.set(element, name, wanted);
}

/** @param {Element} parent @param {Child[]} children */
export function patch(parent, children) {
  for (const [index, child] of children.entries()) {
    const [old, shape] = [parent.childNodes[index], child && typeof child === "object" ? child : null];
    let node = old;
    if (shape ? !(old instanceof Element && old.localName === shape.tag) : !(old instanceof Text)) {
      const space = shape?.tag === "svg" || parent instanceof SVGElement ? "2000/svg" : "1999/xhtml";
      node = shape ? document.createElementNS(`http://www.w3.org/${space}`, shape.tag) : new Text();
      if (old) old.replaceWith(node);
      else parent.append(node);
    }

    if (shape) update(/** @type {Element} */ (node), shape);
    else if (node.nodeValue !== (child || "")) node.nodeValue = `${child || ""}`;
  }

  while (parent.childNodes.length > children.length) parent.lastChild?.remove();
}
