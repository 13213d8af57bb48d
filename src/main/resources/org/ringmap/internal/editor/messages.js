// What the editor says: a line of help, a message over the map, and a question.

import { button, html, part, row } from "./dom.js";

/** @typedef {[text: string, action: () => unknown]} Offer */

/**
 * @typedef {object} Message
 * @property {() => boolean} isShown
 * @property {(text: string, offer?: Offer) => void} add puts a second paragraph in place of any that was added before
 */

const NOTICE_MILLISECONDS = 9000;

let timer = 0;
let whenGone = () => {};

/** @param {string} text */
export function help(text) {
  part("help").textContent = text;
}

/**
 * A notice goes by itself. A note or an error stays until the next thing is done.
 * @param {"notice" | "note" | "error"} kind
 * @param {string} text
 * @param {Offer[]} offers
 * @param {() => unknown} gone
 * @returns {Message}
 */
export function say(kind, text, offers = [], gone = () => {}) {
  hush();
  whenGone = gone;
  const [first, second] = [html("p", {}, text.charAt(0).toUpperCase() + text.slice(1)), html("p")];
  const buttons = offers.map(([label, action]) => button(label, action));
  part("message").className = `rm-${kind}`;
  part("message").append(first, second, ...buttons, button("×", hush, { ariaLabel: "Close" }));
  if (kind === "notice") timer = setTimeout(hush, NOTICE_MILLISECONDS);
  return {
    isShown: () => first.isConnected,
    add(more, offer) {
      second.textContent = more;
      if (offer && first.isConnected) second.after(button(...offer, { className: "rm-primary" }));
    },
  };
}

export function hush() {
  clearTimeout(timer);
  part("message").replaceChildren();
  whenGone();
  whenGone = () => {};
}

/**
 * @param {string} heading
 * @param {import("./dom.js").Child[]} content
 * @param {Offer[]} offers the first is the usual one
 * @param {() => unknown} [dismissed] what to do if it is closed without an answer
 */
export function ask(heading, content, offers, dismissed) {
  const dialog = /** @type {HTMLDialogElement} */ (part("dialog"));
  const buttons = offers.map(([label, action], i) =>
    button(
      label,
      () => {
        dialog.onclose = null;
        dialog.close();
        action();
      },
      { className: i === 0 ? "rm-primary" : "" },
    ),
  );
  dialog.replaceChildren(html("h2", { id: "rm-question" }, heading), html("div", {}, ...content), row(...buttons));
  // The event of an earlier question's closing may come after this one has opened.
  dialog.onclose = () => dialog.open || dismissed?.();
  if (!dialog.open) dialog.showModal();
  return dialog;
}
