import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { browser } from "wxt/browser";
import { type Frame, framesOf, injectAndTell, tell } from "../../extension/frames.ts";
import type { BlockSummary } from "../../extension/messages.ts";
import { switchSite } from "../../extension/storage.ts";
import { count } from "../../extension/words.ts";

interface ListedBlock extends BlockSummary {
  frame: Frame;
  index: number;
}

interface Page {
  site: string;
  blocks: ListedBlock[];
}

export function ThisPage({ offSites }: { offSites: string[] }): JSX.Element {
  const page = useActivePage();
  return (
    <aside aria-label="This page">
      {page === "closed to us" ? (
        <p class="empty">Extensions cannot run on this page. The editor still works.</p>
      ) : (
        page && <Site page={page} isOn={!offSites.includes(page.site)} />
      )}
      <ShortcutHint />
    </aside>
  );
}

function Site({ page: { site, blocks }, isOn }: { page: Page; isOn: boolean }): JSX.Element {
  return (
    <>
      <label class="site" title={site}>
        <span>
          <small>{isOn ? "On for" : "Off for"}</small> <b>{site}</b>
        </span>
        <input
          type="checkbox"
          role="switch"
          aria-checked={isOn}
          aria-label={`Run on ${site}`}
          checked={isOn}
          onChange={() => switchSite(site, !isOn)}
        />
      </label>
      {!isOn ? (
        <p class="empty">go2result leaves this site alone.</p>
      ) : blocks.length === 0 ? (
        <p class="empty">No Go found on this page. If we missed some, select it and right-click.</p>
      ) : (
        <BlockList blocks={blocks} />
      )}
    </>
  );
}

function BlockList({ blocks }: { blocks: ListedBlock[] }): JSX.Element {
  return (
    <>
      <h2>{count(blocks.length, "Go block")}</h2>
      <ol>
        {blocks.map((block) => (
          <li key={`${block.frame.frameId} ${block.index}`}>
            <button type="button" title={block.title} onClick={() => jumpTo(block)}>
              <code>{block.title}</code>
              <small>{count(block.lines, "line")}</small>
            </button>
          </li>
        ))}
      </ol>
    </>
  );
}

async function jumpTo({ frame, index }: ListedBlock): Promise<void> {
  if (await tell(frame, { type: "reveal-block", index })) close();
}

function ShortcutHint(): JSX.Element | null {
  const [shortcut, setShortcut] = useState<string>();
  useEffect(() => {
    browser.commands
      .getAll()
      .then((all) => setShortcut(all.find(({ name }) => name === "translate")?.shortcut));
  }, []);
  if (!shortcut) return null;
  return (
    <p class="shortcut">
      <kbd>{shortcut}</kbd> translates the selection or the nearest block.
    </p>
  );
}

function useActivePage(): Page | "closed to us" | undefined {
  const [page, setPage] = useState<Page | "closed to us">();
  useEffect(() => {
    let latest = 0;
    async function refresh(): Promise<void> {
      const turn = ++latest;
      const found = await readActivePage();
      if (turn === latest) setPage(found ?? "closed to us");
    }
    // What a content script tells the background for the badge reaches an open popup too.
    browser.runtime.onMessage.addListener(
      (message) => void (message?.type === "blocks-changed" && refresh()),
    );
    refresh();
  }, []);
  return page;
}

async function readActivePage(): Promise<Page | undefined> {
  const [tab] = await browser.tabs.query({ active: true, currentWindow: true });
  if (tab?.id === undefined || !tab.url?.startsWith("http")) return undefined;
  const frames = await framesOf(tab.id);
  const lists = await Promise.all(frames.map((frame) => injectAndTell(frame, { type: "list-blocks" })));
  if (!lists[0]) return undefined;
  const blocks = frames.flatMap((frame, at) =>
    (lists[at] ?? []).map((block, index) => ({ ...block, frame, index })),
  );
  return { site: new URL(tab.url).host, blocks };
}
