// The small parts that the page is built from.
import { answerOf, retry } from "./answers.js";
import { h } from "./dom.js";
import { endGesture } from "./state.js";

/** @param {Event} event */
const inputOf = (event) => /** @type {HTMLInputElement} */ (event.target);

/** @param {Child} text @param {(event: MouseEvent) => unknown} onclick @param {Record<string, unknown>} [more] */
export const button = (text, onclick, more) => h("button", { type: "button", onclick, ...more }, text);

/** A button that shows a drawing, and says its name to those who point or listen. @param {string} name @param {string} path @param {(event: MouseEvent) => unknown} onclick @param {Record<string, unknown>} [more] */
export const iconButton = (name, path, onclick, more) =>
  button(h("svg", { viewBox: "0 0 20 20", "aria-hidden": true }, h("path", { d: path })), onclick, {
    class: "icon",
    "aria-label": name,
    title: name,
    ...more,
  });

export const cross = "M6 6l8 8M14 6l-8 8";

/** The label of the field that the server blames, if any. */
export const wrongField = () => answerOf("main")?.fault?.field ?? answerOf("branches")?.fault?.field;

/**
 * Each keystroke goes to the state, so no text is ever held by the document alone.
 * @param {string} label
 * @param {string} value
 * @param {(text: string, gesture: string) => unknown} onInput
 * @param {Record<string, unknown>} [more]
 */
export const textField = (label, value, onInput, more) =>
  h("input", {
    type: "text",
    "aria-label": label,
    "aria-invalid": wrongField() === label,
    autocomplete: "off",
    spellcheck: "false",
    value,
    oninput: (/** @type {Event} */ event) => onInput(inputOf(event).value, label),
    onkeydown: (/** @type {KeyboardEvent} */ event) => event.key === "Enter" && endGesture(),
    onblur: endGesture,
    ...more,
  });

/** @param {string} label @param {string} value @param {string[][]} options Each a value and its text. @param {(value: string) => unknown} onChoice */
export const select = (label, value, options, onChoice) =>
  h(
    "select",
    {
      "aria-label": label,
      "aria-invalid": wrongField() === label,
      autocomplete: "off",
      value,
      onchange: (/** @type {Event} */ event) => onChoice(inputOf(event).value),
    },
    options.map(([option, text = option]) => h("option", { value: option }, text)),
  );

/** @param {"radio" | "checkbox"} type @param {boolean} checked @param {(isChecked: boolean) => unknown} onChoice @param {Record<string, unknown>} more */
export const tick = (type, checked, onChoice, more) =>
  h("input", {
    type,
    checked,
    autocomplete: "off",
    onchange: (/** @type {Event} */ event) => onChoice(inputOf(event).checked),
    ...more,
  });

/** One of a few, side by side. @template {string} Value @param {string} name @param {Value} value @param {[Value, string][]} options @param {(value: Value) => unknown} onChoice */
export const switches = (name, value, options, onChoice) =>
  h(
    "div.switches",
    { role: "radiogroup", "aria-label": name },
    options.map(([option, text]) =>
      h(
        "label",
        {},
        tick("radio", option === value, () => onChoice(option), { name }),
        text,
      ),
    ),
  );

/** @param {string} text @param {Child} control */
export const labelled = (text, control) => h("label.labelled", {}, h("span", {}, text), control);

/** @param {number} firm */
export const firmName = (firm) => h(`span.firm.firm-${firm}`, {}, `Firm ${firm + 1}`);

/** @param {Key[]} keys */
export const legend = (keys) =>
  keys.map(({ text, mark }) => h("li", {}, h("span", { svg: mark, "aria-hidden": true }), text));

/** Slow work: its label, its progress, and a way to stop it. @param {Running} running */
export const progressOf = ({ label, progress, cancel }) =>
  h(
    "span.running",
    {},
    h(
      "span",
      {},
      progress.stage ? `${label}: ${progress.stage[0].toLowerCase()}${progress.stage.slice(1)}…` : `${label}…`,
    ),
    h("progress", { value: progress.fraction, "aria-label": label }),
    button("Cancel", cancel),
  );

/** @param {keyof Results} channel */
export const retryButton = (channel) => answerOf(channel)?.fault?.canRetry && button("Try again", () => retry(channel));
