import { LOW_BUDGET_STRETCH } from '../client/client.js';
import type { Note } from '../client/session.js';
import { groupBy } from '../collections.js';
import { plural, shorten } from '../text.js';
import { isoTime } from '../time.js';
import { type Answer, type Envelope, SCHEMA_VERSION } from './answer.js';
import type { Call } from './call.js';
import { type PageRequest, paginate } from './paging.js';
import { MAX_ROWS } from './tool.js';

const MAX_NOTES = 10;
const MAX_NOTE_CHARACTERS = 600;

/** An answer cut to its page: all of an envelope that does not depend on the budget. */
export interface Prepared {
  result: Envelope['result'];
  notes: Note[];
  asOf: number;
  view?: object;
}

/** Notes of one kind are merged when there are many, so that none is crowded out by another. */
function bounded(notes: Note[]): Note[] {
  const merge = ([code, alike]: [string, Note[]]): Note => ({
    code,
    message: alike.map(({ message }) => message).join(' '),
  });
  const few = notes.length > MAX_NOTES ? [...groupBy(notes, ({ code }) => code)].map(merge) : notes;
  return few.map(({ code, message }) => ({ code, message: shorten(message, MAX_NOTE_CHARACTERS) }));
}

export function prepare(call: Call, answer: Answer, page: PageRequest = { offset: 0, limit: MAX_ROWS }): Prepared {
  const { result, notes } = paginate(answer, page);
  const end = page.offset + (result.tables[0]?.rows.length ?? 0);
  return {
    result,
    notes: [...notes, ...bounded(call.notes())],
    asOf: call.basis().asOf,
    view: answer.view?.((items) => items.slice(page.offset, end)),
  };
}

export async function envelopeOf(call: Call, { result, notes, asOf }: Prepared): Promise<Envelope> {
  const { client, demo } = call.app;
  const { remaining, isLow, resetsOn } = await client.budget.balance();
  const issues = [...notes];
  if (isLow) {
    const saving = `cached data is reused ${LOW_BUDGET_STRETCH} times longer than usual`;
    issues.push({
      code: 'LOW_BUDGET',
      message: `${plural(remaining ?? 0, 'API call')} left until ${resetsOn}; ${saving}.`,
    });
  }
  if (demo) issues.push({ code: 'DEMO', message: demo.notice });
  return {
    ok: true,
    result,
    issues,
    meta: {
      source: client.options.api.name,
      as_of: isoTime(asOf),
      schema_version: SCHEMA_VERSION,
      api_calls: call.apiCalls,
      calls_remaining: remaining,
    },
  };
}
