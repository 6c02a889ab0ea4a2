// With nothing selected, a format is turned on or off for the letters that come next.
//
// TinyMCE does this with invisible spans round the caret. They stay in the text when the format is
// turned on and off within a word, and a later selection then runs over several lines.

/** @typedef {{ name: string, tag: string, className: string, selector: string }} Row */

const MOVES_THE_CARET = /^(Arrow|Page|Home|End|Backspace|Delete)/;

export class NextLetters {
  #editor;
  /** @type {Map<Row, boolean>} */
  #wanted = new Map();

  /** @param {any} editor */
  constructor(editor) {
    this.#editor = editor;
    editor.on("mousedown undo redo SetContent", () => this.#wanted.clear());
    editor.on("keydown", (/** @type {KeyboardEvent} */ { key }) => void (MOVES_THE_CARET.test(key) && this.#wanted.clear()));
    editor.on("input", (/** @type {InputEvent} */ { inputType, data }) => void (inputType === "insertText" && this.#format(data)));
    editor.on("compositionend", (/** @type {CompositionEvent} */ { data }) => this.#format(data));
  }

  /** @param {Row} row */
  have(row) {
    return this.#wanted.get(row) ?? Boolean(this.#editor.formatter.match(row.name));
  }

  /** @param {Row} row */
  toggle(row) {
    this.#wanted.set(row, !this.have(row));
    this.#editor.focus();
    this.#editor.nodeChanged();
  }

  /** @param {string | null} typed */
  #format(typed) {
    const { dom, selection } = this.#editor;
    const { startContainer: text, startOffset: end } = selection.getRng();
    if (!this.#wanted.size || !typed || text.nodeType !== Node.TEXT_NODE || end < typed.length) return;
    if (end < text.length) text.splitText(end);
    const letters = end > typed.length ? text.splitText(end - typed.length) : text;
    for (const [row, isWanted] of this.#wanted) {
      const wrapper = dom.getParent(letters, row.selector);
      if (wrapper && !isWanted) takeOut(letters, wrapper);
      if (!wrapper && isWanted) putIn(letters, dom.create(row.tag, { class: row.className || null }));
    }
    this.#wanted.clear();
    selection.setCursorLocation(letters, letters.length);
  }
}

/**
 * @param {ChildNode} node
 * @param {Element} wrapper
 */
function putIn(node, wrapper) {
  node.replaceWith(wrapper);
  wrapper.append(node);
}

/**
 * Cut `wrapper` in two round the letters, which keep their other formats.
 * @param {Text} letters
 * @param {Element} wrapper
 */
function takeOut(letters, wrapper) {
  const others = [];
  for (let each = letters.parentElement; each && each !== wrapper; each = each.parentElement) others.unshift(each);
  const rest = letters.ownerDocument.createRange();
  rest.setStartAfter(letters);
  rest.setEndAfter(wrapper);
  const [second] = rest.extractContents().children;
  wrapper.after(letters, second);
  for (const other of others) putIn(letters, /** @type {Element} */ (other.cloneNode()));
  for (const half of [wrapper, second]) if (!half.textContent) half.replaceWith(...half.querySelectorAll("br"));
}
