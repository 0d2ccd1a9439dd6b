import { Channel, type ChannelWaiter } from "./channel.ts";
import { carryOn, giveWay, park } from "./scheduler.ts";

export type SelectCase = Channel<unknown> | { channel: Channel<unknown> | null; value: unknown } | null;

export type ReceivedFrom<Case> = Case extends Channel<infer T> ? T : never;

/** The case that went ahead. `ok` is false if it received from a closed channel. */
export type Selected<Cases> = {
  [Name in keyof Cases]: { case: Name; value: ReceivedFrom<Cases[Name]>; ok: boolean };
}[keyof Cases];

/** A case of `select` that sends. */
export function sending<T>(channel: Channel<T> | null, value: T): { channel: Channel<T> | null; value: T } {
  return { channel, value };
}

/** Waits until one of the cases can go ahead. */
export async function select<Cases extends Record<string, SelectCase>>(
  cases: Cases,
): Promise<Selected<Cases>> {
  const ready = takeReadyCase(cases);
  if (ready) return carryOn(ready);

  const waiting: [queue: ChannelWaiter<unknown>[], waiter: ChannelWaiter<unknown>][] = [];
  const chosen = await park<{ case: string; ok: boolean }>((resume) => {
    for (const [name, option] of Object.entries(cases)) {
      const wake = (outcome: { ok: boolean }): void => {
        for (const [queue, waiter] of waiting) {
          if (queue.includes(waiter)) queue.splice(queue.indexOf(waiter), 1);
        }
        resume({ case: name, ...outcome });
      };
      if (option instanceof Channel) waiting.push([option.receivers, { wake }]);
      else if (option?.channel) waiting.push([option.channel.senders, { value: option.value, wake }]);
    }
    for (const [queue, waiter] of waiting) queue.push(waiter);
  });
  if (!chosen.ok && !(cases[chosen.case] instanceof Channel)) throw new Error("send on closed channel");
  return chosen as Selected<Cases>;
}

/** A `select` with a default. Others get a turn before the default is given, so that polling ends. */
export async function trySelect<Cases extends Record<string, SelectCase>>(
  cases: Cases,
): Promise<Selected<Cases> | { case: "default" }> {
  const ready = takeReadyCase(cases);
  if (ready) return carryOn(ready);
  await giveWay();
  return { case: "default" };
}

/** Tries the cases in random order, as Go does. */
export function takeReadyCase<Cases extends Record<string, SelectCase>>(
  cases: Cases,
): Selected<Cases> | undefined {
  for (const left = Object.entries(cases); left.length > 0; ) {
    const [[name, option]] = left.splice(Math.floor(Math.random() * left.length), 1);
    const outcome =
      option instanceof Channel
        ? option.tryReceive()
        : option?.channel?.trySend(option.value) && { ok: true };
    if (outcome) return { case: name, ...outcome } as Selected<Cases>;
  }
  return undefined;
}
