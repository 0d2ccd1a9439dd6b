// `intersectsNode` counts a node's siblings, so asking it of each line takes seconds in a long file.

/** Of a parent that a range reaches: its first child in the range, and the first one past it. */
export function childrenWithin(parent: Node, range: Range): [first: Node | null, end: Node | null] {
  const { startContainer, startOffset, endContainer, endOffset } = range;
  const first =
    parent === startContainer
      ? parent.childNodes.item(startOffset)
      : (childHolding(parent, startContainer) ?? parent.firstChild);
  const end =
    parent === endContainer
      ? parent.childNodes.item(endOffset)
      : (childHolding(parent, endContainer)?.nextSibling ?? null);
  return [first, end];
}

function childHolding(parent: Node, descendant: Node): Node | null {
  let node = parent.contains(descendant) ? descendant : null;
  while (node && node.parentNode !== parent) node = node.parentNode;
  return node;
}

/** Of elements in document order, those that a range reaches. */
export function elementsWithin<T extends Element>(elements: ArrayLike<T>, range: Range): T[] {
  const first = firstIndex(
    elements,
    (element) => range.comparePoint(element, element.childNodes.length) >= 0,
  );
  const end = firstIndex(elements, (element) => range.comparePoint(element, 0) > 0);
  return Array.from(elements).slice(first, end);
}

/** A binary search for a test that holds from some item on. */
function firstIndex<T>(items: ArrayLike<T>, holds: (item: T) => boolean): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (holds(items[middle] as T)) high = middle;
    else low = middle + 1;
  }
  return low;
}
