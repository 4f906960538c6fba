import type { Fetched } from '../kit/client/endpoint.js';
import { DAY, HOUR, MINUTE } from '../kit/time.js';
import type { GameRow } from './schemas/games.js';

export const LIFETIMES = {
  settled: 180 * DAY,
  directory: 30 * DAY,
  slow: DAY,
  current: HOUR,
  recentlyEmpty: 10 * MINUTE,
  gameOn: 5 * MINUTE,
  live: MINUTE,
};

/** How long after kickoff a game's data may still be changing by the minute. */
const IN_PLAY = 6 * HOUR;

const isEmpty = (data: unknown): boolean => data === null || (Array.isArray(data) && data.length === 0);

/** An empty reply is never kept for months: the data may simply not have been loaded yet. */
function lifetime(data: unknown, isSettled: boolean, whileOpen: number): number {
  if (isEmpty(data)) return isSettled ? LIFETIMES.slow : LIFETIMES.recentlyEmpty;
  return isSettled ? LIFETIMES.settled : whileOpen;
}

type OfYear<Data> = Fetched<{ year: number }, Data>;

/** A season's last game is in late January; by mid-February its final polls and ratings are in. */
export function bySeason({ query, data, fetchedAt }: OfYear<unknown>, whileOpen = LIFETIMES.current): number {
  return lifetime(data, fetchedAt > Date.UTC(query.year + 1, 1, 15), whileOpen);
}

/** Rosters, classes and the like change by the day at most. */
export function bySlowSeason(fetched: OfYear<unknown>): number {
  return bySeason(fetched, LIFETIMES.slow);
}

/** Minutes while a Division I game is on, and otherwise not much past the next kickoff. */
export function bySchedule(fetched: OfYear<GameRow[]>): number {
  const usual = bySeason(fetched);
  if (usual !== LIFETIMES.current) return usual;
  const waits = fetched.data
    .filter((game) => !game.completed && !game.startTimeTBD && /^f[bc]s$/.test(game.homeClassification ?? ''))
    .map((game) => Date.parse(game.startDate) - fetched.fetchedAt)
    .filter((wait) => wait > -IN_PLAY);
  return Math.min(usual, Math.max(0, Math.min(...waits)) + LIFETIMES.gameOn);
}

/** For one game's details, which are corrected for some days after it. */
export function byKickoff(kickoff: number, data: unknown, fetchedAt: number): number {
  const age = fetchedAt - kickoff;
  return age < IN_PLAY ? LIFETIMES.gameOn : lifetime(data, age > 7 * DAY, LIFETIMES.current);
}

/** For data that spans seasons. */
export function always(duration: number): (fetched: { data: unknown }) => number {
  return ({ data }) => lifetime(data, false, duration);
}
