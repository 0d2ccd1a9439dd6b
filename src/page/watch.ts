import { type Block, blockOf, CODE, type GoBlock } from "./block.ts";
import { runInSlices } from "./slices.ts";
import { compareInDocument, elementOf } from "./tree.ts";
import { isGoBlock } from "./verdict.ts";

/** Changes are gathered for this long, so a block that streams in is not read once a word. */
const SETTLE_MS = 100;
/** Past this many changes, one look at the whole page is cheaper than a look at each. */
const MAX_RECORDS = 1000;
/** No selector finds shadow hosts. Those past this many elements are found when the pointer enters them. */
const MAX_HOST_SEARCH = 1000;

type Root = Document | ShadowRoot;

/** Calls back with all Go blocks, in document order, whenever that list changes, until the signal. */
export function watchGoBlocks(
  root: Document,
  onChange: (blocks: GoBlock[]) => void,
  signal: AbortSignal,
): void {
  if (signal.aborted) return;
  /** Each block with one element of its code, by which to tell that it is still that block. */
  const found = new Map<Block, Element>();
  const observed = new WeakSet<Root>();
  let reported: Block[] = [];
  let added = new Set<ParentNode>();
  let touched = new Set<Node>();
  let isBusy = false;

  const observer = new MutationObserver((records) => {
    if (records.length + added.size + touched.size > MAX_RECORDS) added.add(root);
    else records.forEach(note);
    schedule(SETTLE_MS);
  });
  signal.addEventListener("abort", () => observer.disconnect());
  // Neither typing in a textarea, nor a new label, nor a new shadow root is reported to the observer.
  for (const type of ["pointerover", "input"]) {
    root.addEventListener(type, lookUnder, { capture: true, passive: true, signal });
  }
  observe(root);
  schedule(0);

  function note({ target, addedNodes }: MutationRecord): void {
    touched.add(target);
    for (const node of addedNodes) if (node.nodeType === node.ELEMENT_NODE) added.add(node as Element);
  }

  function lookUnder(event: Event): void {
    const target = event.composedPath()[0] as Element;
    const scope = target.getRootNode() as Root;
    if (!observed.has(scope)) observe(scope);
    else if (target.closest?.(CODE)) touched.add(target);
    else return;
    schedule(0);
  }

  function observe(scope: Root): void {
    observed.add(scope);
    observer.observe(scope, { childList: true, characterData: true, subtree: true });
    added.add(scope);
  }

  function schedule(delay: number): void {
    if (isBusy) return;
    isBusy = true;
    setTimeout(runInSlices, delay, update(), signal);
  }

  function* update(): Generator<void> {
    const [scopes, nodes, judged] = [added, touched, new Set<Block>()];
    [added, touched] = [new Set(), new Set()];
    try {
      for (const node of nodes) {
        const code = node.isConnected && elementOf(node)?.closest(CODE);
        if (code) judge(code, judged);
        yield;
      }
      for (const scope of scopes) if (scope.isConnected) yield* search(scope, judged);
      for (const [block, code] of found) {
        if (!code.isConnected || (!judged.has(block) && blockOf(code) !== block)) found.delete(block);
        yield;
      }
      report();
    } finally {
      isBusy = false;
      if (added.size + touched.size > 0) schedule(SETTLE_MS);
    }
  }

  function* search(scope: ParentNode, judged: Set<Block>): Generator<void> {
    if ((scope as Element).matches?.(CODE)) judge(scope as Element, judged);
    for (const code of scope.querySelectorAll(CODE)) {
      yield;
      judge(code, judged);
    }
    yield;
    const walker = root.createTreeWalker(scope, 1);
    for (let count = 0; count < MAX_HOST_SEARCH; count++) {
      const { shadowRoot } = walker.currentNode as Element;
      if (shadowRoot) {
        observe(shadowRoot);
        added.delete(shadowRoot);
        yield* search(shadowRoot, judged);
      }
      if (!walker.nextNode()) break;
    }
  }

  function judge(code: Element, judged: Set<Block>): void {
    const block = blockOf(code);
    if (!block || judged.has(block)) return;
    judged.add(block);
    if (isGoBlock(block)) found.set(block, code);
    else found.delete(block);
  }

  function report(): void {
    const blocks = [...found.keys()].sort((a, b) => compareInDocument(a.element, b.element));
    if (blocks.length === reported.length && blocks.every((block, index) => block === reported[index]))
      return;
    reported = blocks;
    onChange([...blocks]);
  }
}
