// Between places in a text's HTML and offsets in its plain form.
//
// The two have the same letters in the same order, whatever their spaces, so both are counted by
// their letters. Offsets are in code points, as the API counts them; the DOM counts UTF-16 units.

const SPACE = /\s/u;

export class Letters {
  #root;
  #characters;
  #offsets = [];

  constructor(root, plain) {
    this.#root = root;
    this.#characters = [...plain];
    this.#characters.forEach((character, offset) => SPACE.test(character) || this.#offsets.push(offset));
  }

  /** The text nodes that hold words: not the signs that stand for notes, gaps and breaks. */
  *nodes() {
    const walker = this.#root.ownerDocument.createTreeWalker(this.#root, NodeFilter.SHOW_TEXT);
    while (walker.nextNode()) {
      const sign = walker.currentNode.parentElement.closest("[contenteditable=false], [data-mce-bogus=all]");
      if (!sign || !this.#root.contains(sign) || sign === this.#root) yield walker.currentNode;
    }
  }

  /** How many letters come before an offset. */
  rank(offset) {
    let [low, high] = [0, this.#offsets.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.#offsets[middle] < offset) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** The offset of the letter that follows a place. */
  offsetAt(node, index) {
    return this.#offsets[this.#rankAt(node, index)];
  }

  /** What a range covers, without the spaces round it; null if it has no letter. */
  passageOf(range) {
    const first = this.#rankAt(range.startContainer, range.startOffset);
    const last = Math.min(this.#rankAt(range.endContainer, range.endOffset), this.#offsets.length) - 1;
    return last < first ? null : this.passage(this.#offsets[first], this.#offsets[last] + 1);
  }

  passage(start, end) {
    return { start, end, text: this.#characters.slice(start, end).join("") };
  }

  /** The ranges of several passages, in one pass over the text. */
  rangesOf(passages) {
    const places = [];
    for (const node of this.nodes()) {
      for (const { 0: letter, index } of node.data.matchAll(/\S/gu)) places.push([node, index, index + letter.length]);
    }
    return passages.map(({ start, end }) => {
      const [first, last] = [places[this.rank(start)], places[this.rank(end) - 1]];
      const range = this.#root.ownerDocument.createRange();
      if (first && last) {
        range.setStart(first[0], first[1]);
        range.setEnd(last[0], last[2]);
      }
      return range;
    });
  }

  #rankAt(container, index) {
    const before = this.#root.ownerDocument.createRange();
    before.setStart(this.#root, 0);
    before.setEnd(container, index);
    let text = "";
    for (const node of this.nodes()) {
      if (node === container) return count(text + node.data.slice(0, index).normalize());
      if (!before.intersectsNode(node)) break;
      text += node.data.normalize();
    }
    return count(text);
  }
}

function count(text) {
  return text.match(/\S/gu)?.length ?? 0;
}
