import { LRUCache } from 'lru-cache';
import { MINUTE } from '../time.js';
import type { Call } from './call.js';
import type { Prepared } from './envelope.js';

/** An answer may also depend on the time of day. */
const LONGEST = MINUTE;

/** Spares a repeated question its arithmetic, for as long as every reply behind it is still fresh. */
export class RecentAnswers {
  readonly #kept = new LRUCache<string, { prepared: Prepared; replies: number; from: number; until: number }>({
    max: 100,
  });

  async get(question: unknown, call: Call, prepare: () => Promise<Prepared>): Promise<Prepared> {
    const key = JSON.stringify(question);
    const kept = this.#kept.get(key);
    if (kept && kept.from <= call.now && call.now < kept.until) {
      call.client.budget.countSavings(kept.replies);
      return kept.prepared;
    }
    const prepared = await prepare();
    const { replies, freshUntil } = call.basis();
    // An answer that used no reply reports live state, such as the budget.
    if (replies > 0)
      this.#kept.set(key, { prepared, replies, from: call.now, until: Math.min(freshUntil, call.now + LONGEST) });
    return prepared;
  }
}
