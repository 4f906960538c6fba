import { setTimeout as sleep } from 'node:timers/promises';
import type { Unlock } from './store.js';

/** A holder renews its lock as it works; one not renewed for this long is taken over. */
export const LOCK_LIFETIME = 6000;

/** What a broken store hands out: fetching twice is better than not answering. */
export const NO_LOCK: Unlock = async () => {};

/** Tries until the lock is had. `attempt` gives undefined while someone else holds it. */
export async function pollLock(attempt: () => Promise<Unlock | undefined>, signal: AbortSignal): Promise<Unlock> {
  for (;;) {
    const unlock = await attempt();
    if (unlock) return unlock;
    await sleep(40, undefined, { signal });
  }
}
