import { type Block, blockOf, blockOn, CODE, type GoBlock } from "./block.ts";
import { runInSlices } from "./slices.ts";
import { compareInDocument, elementOf } from "./tree.ts";
import { isGoBlock, mayHoldGo } from "./verdict.ts";

/** Changes are gathered for this long, so that a block that streams in is not read once a word. */
const SETTLE_MS = 100;
/** Past this many changes, one look at the whole page is cheaper than a look at each. */
const MAX_CHANGES = 500;
/** No selector finds shadow hosts. Those past this many elements are found when the pointer enters them. */
const MAX_HOST_SEARCH = 500;
/** Our popover shows Go too, and must not get a button of its own. */
const OWN_HOST = /^go2result/;
/** Chromium answers these one by one some ten times faster than as a list. */
const CODE_SELECTORS = CODE.split(",");

type Root = Document | ShadowRoot;

/** Calls back with all Go blocks, in document order, whenever that list changes, until the signal. */
export function watchGoBlocks(
  root: Document,
  onChange: (blocks: GoBlock[]) => void,
  signal: AbortSignal,
): void {
  if (signal.aborted) return;
  const found = new Set<Block>();
  const judged = new Set<Block>();
  const observed = new WeakSet<Root>();
  let reported: Block[] = [];
  /** Subtrees to search, and nodes whose content changed. */
  let added = new Set<ParentNode>();
  let touched = new Set<Node>();
  let pointed: Element | null | undefined;
  let latest: Block | undefined;
  let isBusy = false;
  /** Most pages have no Go. Until this one shows some, blocks that the pointer is not on get only a glance. */
  let hasShownGo = false;
  let hasPassedOver = false;

  const observer = new MutationObserver((records) => {
    for (const { target, addedNodes } of records) {
      if (added.size + touched.size + addedNodes.length > MAX_CHANGES || records.length > MAX_CHANGES) {
        added.add(root).add(target.getRootNode() as Root);
        break;
      }
      touched.add(target);
      for (const node of addedNodes) if (node.nodeType === node.ELEMENT_NODE) added.add(node as Element);
    }
    schedule(SETTLE_MS);
  });
  signal.addEventListener("abort", () => observer.disconnect());
  // Neither typing in a textarea, nor a new label, nor a new shadow root is reported to the observer.
  for (const type of ["pointerover", "input"]) {
    root.addEventListener(type, lookUnder, { capture: true, passive: true, signal });
  }
  observe(root);
  added.add(root);
  schedule(0);

  function lookUnder(event: Event): void {
    const target = event.composedPath()[0] as Element;
    const scope = target.getRootNode() as Root;
    const code = target.closest?.(`${CODE}, code`);
    if (isOurs(scope)) return;
    if (!observed.has(scope)) added.add(observe(scope));
    if (code && (code !== pointed || event.type === "input")) touched.add(code);
    pointed = code;
    schedule(event.type === "input" ? SETTLE_MS : 0);
  }

  function observe(scope: Root): Root {
    observed.add(scope);
    observer.observe(scope, { childList: true, characterData: true, subtree: true });
    return scope;
  }

  function schedule(delay: number): void {
    if (isBusy || added.size + touched.size === 0) return;
    isBusy = true;
    setTimeout(runInSlices, delay, update(), signal);
  }

  function* update(): Generator<void> {
    const [scopes, nodes] = [added, touched];
    [added, touched] = [new Set(), new Set()];
    try {
      for (const node of nodes) yield judge(elementOf(node)?.closest(`${CODE}, code`));
      for (const scope of scopes) yield* search(scope);
      hasShownGo ||= found.size > 0;
      if (hasShownGo && hasPassedOver) {
        hasPassedOver = false;
        yield* search(root);
      }
      for (const block of found) {
        const isStale = (block.site || judged.size > 0) && !judged.has(block) && !blockOn(block.element);
        if (isStale || !block.element.isConnected) found.delete(block);
        yield;
      }
      report();
    } finally {
      judged.clear();
      latest = undefined;
      isBusy = false;
      schedule(SETTLE_MS);
    }
  }

  function* search(scope: ParentNode): Generator<void> {
    if (!scope.isConnected) return;
    if ((scope as Element).matches?.(CODE)) judge(scope as Element);
    for (const selector of scope.firstElementChild ? CODE_SELECTORS : []) {
      for (const code of scope.querySelectorAll(selector)) yield judge(code);
      yield;
    }
    const walker = root.createTreeWalker(scope, 1);
    for (let count = 0; count < MAX_HOST_SEARCH; count++) {
      const { shadowRoot } = walker.currentNode as Element;
      if (shadowRoot && !isOurs(shadowRoot)) yield* search(observe(shadowRoot));
      if (!walker.nextNode()) break;
    }
    yield;
  }

  function judge(code: Element | null | undefined): void {
    if (!code?.isConnected) return;
    // Each of a file's thousands of lines leads to the same block.
    if (latest?.site?.wholePage && latest.element.contains(code) && !code.matches("pre")) return;
    if (!hasShownGo && found.size === 0 && code !== pointed && !mayHoldGo(code)) {
      hasPassedOver = true;
      return;
    }
    const block = blockOf(code);
    if (!block || judged.has(block)) return;
    latest = block;
    judged.add(block);
    if (isGoBlock(block)) found.add(block);
    else found.delete(block);
  }

  function report(): void {
    const blocks = [...found].sort((a, b) => compareInDocument(a.element, b.element));
    if (blocks.length === reported.length && blocks.every((block, at) => block === reported[at])) return;
    reported = blocks;
    onChange([...blocks]);
  }
}

function isOurs(scope: Root): boolean {
  return OWN_HOST.test((scope as ShadowRoot).host?.localName ?? "");
}
