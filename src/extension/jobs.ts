/** Translations that a page has asked the background for. */
import type { Style } from "../translator/answer.ts";
import { ask, isOrphaned } from "./client.ts";
import type { Failure, Outcome } from "./presentation.ts";

const CACHED_TRANSLATIONS = 24;
/** The translator keeps to a budget of its own. This one is for a background that hangs. */
const TIME_LIMIT_SECONDS = 30;
const TOO_SLOW: Failure = {
  ok: false,
  canRetry: true,
  message: `The translation passed the time limit of ${TIME_LIMIT_SECONDS} seconds. Translate a part of it.`,
};
/** Enough for the translator to refuse as too large. Browsers would drop a far larger message. */
const LONGEST_SENT = 2 ** 21;

export interface Job {
  finished: Promise<Outcome>;
  /** Set once known, so that a prepared translation is drawn in the frame of the click. */
  outcome?: Outcome;
}

const jobs = new Map<string, Job>();

function noAnswer(): Failure {
  return isOrphaned()
    ? { ok: false, canRetry: false, message: "go2result was updated or removed. Reload this page." }
    : { ok: false, canRetry: true, message: "The translator stopped before it answered." };
}

function requestTranslation(source: string, style: Style): Promise<Outcome> {
  return new Promise((resolve) => {
    const timer = setTimeout(() => resolve(TOO_SLOW), TIME_LIMIT_SECONDS * 1000);
    ask({ type: "translate", source: source.slice(0, LONGEST_SENT), style }).then((outcome) => {
      clearTimeout(timer);
      resolve(outcome ?? noAnswer());
    });
  });
}

function startJob(key: string, source: string, style: Style): Job {
  const job: Job = { finished: requestTranslation(source, style) };
  job.finished.then((outcome) => {
    job.outcome = outcome;
    if (!outcome.ok) jobs.delete(key);
  });
  return job;
}

/** Starts a translation, or finds one that was started before. Failures are not remembered. */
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
