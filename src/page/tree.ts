export function elementOf(node: Node): Element | null {
  return node.nodeType === node.ELEMENT_NODE ? (node as Element) : parentOf(node);
}

/** The parent element, or the host for a child of a shadow root. */
export function parentOf(node: Node): Element | null {
  return node.parentElement ?? hostOf(node);
}

function hostOf(node: Node): Element | null {
  const root = node.getRootNode();
  return root.nodeType === root.DOCUMENT_FRAGMENT_NODE ? ((root as ShadowRoot).host ?? null) : null;
}

export function commonAncestor(first: Element, last: Element): Element {
  let ancestor = first;
  while (!ancestor.contains(last) && ancestor.parentElement) ancestor = ancestor.parentElement;
  return ancestor;
}

/** Orders elements as they are in the document. One in a shadow root stands where its host does. */
export function compareInDocument(a: Element, b: Element): number {
  const [pathA, pathB] = [hostPath(a), hostPath(b)];
  for (const [depth, stepA] of pathA.entries()) {
    const stepB = pathB[depth];
    if (!stepB) return 1;
    if (stepA !== stepB) return stepA.compareDocumentPosition(stepB) & a.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;
  }
  return pathA.length - pathB.length;
}

function hostPath(element: Element): Element[] {
  const host = hostOf(element);
  return host ? [...hostPath(host), element] : [element];
}
