// A search box with a list of matches. It ignores case and accents, and takes "ue" for "ü".

/**
 * A second name is a match of its own, and `also` only more words to be found by.
 * @typedef {{name: string, second?: string, also?: string, hint: string, choose: () => void}} Findable
 */

const MOST_MATCHES = 8;

/** @param {string} text */
function folded(text) {
  return text
    .normalize("NFKD")
    .toLowerCase()
    .replaceAll("ß", "ss")
    .replace(/[^\p{L}\p{N}]/gu, "");
}

/** How letters are spelt on a keyboard that lacks them: in two letters where that is the custom, and else in one. */
const IN_TWO = { ä: "ae", ö: "oe", ü: "ue", å: "aa", ø: "oe", æ: "ae", œ: "oe" };
const IN_ONE = { ø: "o", ł: "l", đ: "d", ı: "i" };

/**
 * Where the sought letters begin in any spelling of a name: 0 at its start, 1 later, and 2 nowhere.
 * @param {string} name
 * @param {string} sought
 */
function rank(name, sought) {
  const letters = [...name.normalize().toLowerCase()];
  const spellings = /** @type {Record<string, string>[]} */ ([{}, IN_TWO, IN_ONE]).map((table) =>
    folded(letters.map((letter) => table[letter] ?? letter).join("")),
  );
  return Math.min(...spellings.map((spelt) => (spelt.startsWith(sought) ? 0 : spelt.includes(sought) ? 1 : 2)));
}

/**
 * @param {HTMLInputElement} input
 * @param {() => Findable[]} candidates
 */
export function attachSearch(input, candidates) {
  const list = document.createElement("ul");
  Object.assign(list, { id: `${input.id}-matches`, className: "rm-matches", role: "listbox", hidden: true });
  Object.assign(input, { role: "combobox", ariaAutoComplete: "list", ariaExpanded: "false", autocomplete: "off" });
  input.setAttribute("aria-controls", list.id);
  input.after(list);
  /** @type {Findable[]} */
  let matches = [];
  let current = 0;

  /** @param {boolean} open */
  function render(open) {
    const items = matches.map((match, i) => {
      const item = document.createElement("li");
      Object.assign(item, { id: `${list.id}-${i}`, role: "option", ariaSelected: String(i === current) });
      item.append(match.name, Object.assign(document.createElement("small"), { textContent: match.hint }));
      item.addEventListener("pointerdown", (event) => {
        event.preventDefault();
        choose(match);
      });
      return item;
    });
    const none = Object.assign(document.createElement("li"), { textContent: "Nothing has that name" });
    list.replaceChildren(...(items.length > 0 ? items : [none]));
    list.hidden = !open;
    input.ariaExpanded = String(open);
    input.setAttribute("aria-activedescendant", open ? (items[current]?.id ?? "") : "");
  }

  /** @param {Findable} match */
  function choose(match) {
    input.value = "";
    matches = [];
    render(false);
    match.choose();
  }

  input.addEventListener("input", () => {
    const sought = folded(input.value);
    matches = candidates()
      .flatMap((each) =>
        each.second && each.second !== each.name ? [each, { ...each, name: each.second, hint: each.name }] : [each],
      )
      .map((each) => ({ each, at: Math.min(rank(each.name, sought), rank(each.also ?? "", sought)) }))
      .filter(({ at }) => sought !== "" && at < 2)
      .sort((a, b) => a.at - b.at || a.each.name.length - b.each.name.length)
      .slice(0, MOST_MATCHES)
      .map(({ each }) => each);
    current = 0;
    render(sought !== "");
  });
  input.addEventListener("blur", () => render(false));
  input.addEventListener("keydown", (event) => {
    const match = matches[current];
    if (event.key === "Enter" && match) {
      event.preventDefault();
      choose(match);
    } else if (event.key === "Escape") {
      render(false);
    } else if ((event.key === "ArrowDown" || event.key === "ArrowUp") && match) {
      event.preventDefault();
      current = (current + (event.key === "ArrowDown" ? 1 : matches.length - 1)) % matches.length;
      render(true);
    }
  });
}
