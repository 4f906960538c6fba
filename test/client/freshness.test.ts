import { expect, test } from 'vitest';
import { api } from '../../src/client/endpoints.js';
import { DAY, HOUR, MINUTE } from '../../src/kit/time.js';
import { gameRow } from '../support/games.js';

const played = gameRow('2024-09-07', 'A', 'B');
const toCome = gameRow('2024-09-14T20:00:00Z', 'A', 'C', { completed: false });

test.each([
  ['a finished season', [played], '2025-03-01T00:00Z', 180 * DAY],
  ['a season whose playoff is on', [played], '2025-01-10T00:00Z', HOUR],
  ['the current season', [played, toCome], '2024-09-11T00:00Z', HOUR],
  ['just before a kickoff', [played, toCome], '2024-09-14T19:50Z', 15 * MINUTE],
  ['while a game is on', [played, toCome], '2024-09-14T21:00Z', 5 * MINUTE],
  ['days after a game that never finished', [played, toCome], '2024-09-17T00:00Z', HOUR],
  ['a recent empty reply', [], '2024-09-11T00:00Z', 10 * MINUTE],
  ['an old empty reply', [], '2026-09-11T00:00Z', DAY],
])('the lifetime of games: %s', (_, rows, fetchedAt, lifetime) => {
  expect(api.games({ year: 2024 }).lifetime(rows, Date.parse(fetchedAt))).toBe(lifetime);
});

test("a game's details last minutes, then an hour, then months", () => {
  const { lifetime } = api.teamBox({ id: 1, kickoff: 0 });
  expect([HOUR, DAY, 8 * DAY].map((age) => lifetime([{}], age))).toEqual([5 * MINUTE, HOUR, 180 * DAY]);
});
