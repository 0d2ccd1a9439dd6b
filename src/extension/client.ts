/** The background, as content scripts and our own pages see it. */
import { browser } from "wxt/browser";
import type { Style } from "../translator/answer.ts";
import type { Reply, Request } from "./messages.ts";
import type { Failure, Outcome } from "./presentation.ts";

const CACHED_TRANSLATIONS = 24;
const PATIENCE_MS = 30_000;

export interface Job {
  finished: Promise<Outcome>;
  /** Set once known, so that a prepared translation is drawn in the frame of the click. */
  outcome?: Outcome;
}

const jobs = new Map<string, Job>();

/** True in a content script that outlived an update or removal of its extension. */
export function isOrphaned(): boolean {
  return !browser.runtime?.id;
}

/** Gives undefined if the background is gone. */
export async function ask<Message extends Request>(request: Message): Promise<Reply<Message> | undefined> {
  try {
    return await browser.runtime.sendMessage(request);
  } catch {
    return undefined;
  }
}

function noAnswer(): Failure {
  return isOrphaned()
    ? { ok: false, canRetry: false, message: "go2result was updated or removed. Reload this page." }
    : { ok: false, canRetry: true, message: "The translator stopped before it answered." };
}

function requestTranslation(source: string, style: Style): Promise<Outcome> {
  return new Promise((resolve) => {
    const timer = setTimeout(() => resolve(noAnswer()), PATIENCE_MS);
    ask({ type: "translate", source, style }).then((outcome) => {
      clearTimeout(timer);
      resolve(outcome ?? noAnswer());
    });
  });
}

function startJob(key: string, source: string, style: Style): Job {
  const job: Job = { finished: requestTranslation(source, style) };
  job.finished.then((outcome) => {
    job.outcome = outcome;
    if (!outcome.ok && outcome.canRetry) jobs.delete(key);
  });
  return job;
}

/** Starts a translation, or finds one that was started before. Faults are not remembered. */
export function translate(source: string, style: Style): Job {
  const key = `${style}\n${source}`;
  const job = jobs.get(key) ?? startJob(key, source, style);
  // A Map keeps insertion order, so its first key is the one used longest ago.
  jobs.delete(key);
  jobs.set(key, job);
  const [oldest] = jobs.keys();
  if (jobs.size > CACHED_TRANSLATIONS) jobs.delete(oldest);
  return job;
}
