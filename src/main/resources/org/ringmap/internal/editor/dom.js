// Builds elements. Text only ever becomes text nodes, so no name can turn into markup.

/** @typedef {Node | string | false | null | undefined} Child */

/**
 * @template {keyof HTMLElementTagNameMap} K
 * @param {K} tag
 * @param {Partial<HTMLElementTagNameMap[K]>} properties
 * @param {Child[]} children
 * @returns {HTMLElementTagNameMap[K]}
 */
export function html(tag, properties = {}, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  for (const child of children) if (child) element.append(child);
  return element;
}

/**
 * @template {keyof SVGElementTagNameMap} K
 * @param {K} tag
 * @param {Record<string, string | number>} attributes
 * @param {Element[]} children
 * @returns {SVGElementTagNameMap[K]}
 */
export function svg(tag, attributes = {}, ...children) {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  element.append(...children);
  return element;
}

/**
 * An element of the page. Their ids begin with "rm-", so that none is also in the map.
 * @param {string} name
 */
export function part(name) {
  return /** @type {HTMLElement} */ (document.getElementById(`rm-${name}`));
}

/**
 * The second click of a double one does nothing, since another button may have come under the pointer by then.
 * @param {string} text
 * @param {() => unknown} action
 * @param {Partial<HTMLButtonElement>} more
 */
export function button(text, action, more = {}) {
  return html(
    "button",
    { type: "button", onclick: (event) => event.detail > 1 || action(), name: text, ...more },
    text,
  );
}

/** @param {Child[]} children */
export function row(...children) {
  return html("div", { className: "rm-row" }, ...children);
}

/**
 * @param {string} heading
 * @param {Child[]} children
 */
export function section(heading, ...children) {
  return html("section", {}, html("h3", {}, heading), ...children);
}

/** @param {string} text */
export function hint(text) {
  return html("p", { className: "rm-hint" }, text);
}

/**
 * A labelled input, which commits on Enter or on leaving it. Escape takes back what was typed.
 * @param {string} label
 * @param {string} value
 * @param {(value: string) => unknown} commit
 * @param {Partial<HTMLInputElement>} more
 */
export function field(label, value, commit, more = {}) {
  const input = html("input", { name: label, defaultValue: value, dir: "auto", ...more });
  input.addEventListener("change", () => {
    if (input.value !== input.defaultValue && input.reportValidity()) {
      input.defaultValue = input.value;
      commit(input.value);
    }
  });
  return html("label", {}, label, input);
}

/**
 * @param {string} label
 * @param {string} value
 * @param {[value: string, text: string][]} choices
 * @param {(value: string) => unknown} commit
 */
export function choice(label, value, choices, commit) {
  const select = html(
    "select",
    { name: label },
    ...choices.map(([own, text]) => new Option(text, own, false, own === value)),
  );
  select.addEventListener("change", () => commit(select.value));
  return html("label", {}, label, select);
}

/**
 * A choice that acts only when its button is pressed, so that the arrow keys can go through it.
 * @param {string} label
 * @param {[value: string, text: string][]} choices the first is none
 * @param {string} deed
 * @param {(value: string) => unknown} act
 */
export function choiceAndButton(label, choices, deed, act) {
  let chosen = "";
  const go = button(deed, () => act(chosen), { disabled: true });
  const list = choice(label, chosen, choices, (value) => {
    chosen = value;
    go.disabled = value === "";
  });
  return row(list, go);
}

/**
 * @param {string} label
 * @param {boolean} checked
 * @param {(checked: boolean) => unknown} commit
 * @param {Partial<HTMLInputElement>} more
 */
export function checkbox(label, checked, commit, more = {}) {
  const input = html("input", { type: "checkbox", name: label, checked, ...more });
  input.addEventListener("change", () => commit(input.checked));
  return html("label", { className: "rm-check" }, input, label);
}

/**
 * A line's label on its colour.
 * @param {import("./types.js").Line} line
 * @param {() => unknown} action
 */
export function lineChip(line, action) {
  const chip = button(line.label || line.caption, action, { className: "rm-chip", title: line.caption });
  chip.style.setProperty("--line", line.color);
  return chip;
}

/**
 * Replaces a panel's content. The control that had the focus keeps it, with what was being typed.
 * @param {HTMLElement} panel
 * @param {Child[]} children
 */
export function refill(panel, children) {
  const old = panel.contains(document.activeElement) ? document.activeElement : null;
  const typed =
    old instanceof HTMLInputElement && old.type === "text" && old.value !== old.defaultValue ? old.value : null;
  if (old instanceof HTMLInputElement) old.defaultValue = old.value;
  panel.replaceChildren(...children.filter((child) => typeof child === "string" || child instanceof Node));
  if (!old) return;
  const same = [...panel.querySelectorAll("[name]")].find(
    (each) => each.getAttribute("name") === old.getAttribute("name"),
  );
  (same instanceof HTMLElement ? same : part("map")).focus();
  if (same instanceof HTMLInputElement && typed !== null) same.value = typed;
}
