import { expect, test } from 'vitest';
import { linesByGame } from '../../src/football/betting.js';
import { coachesOf, tenuresOf } from '../../src/football/coaches.js';
import { pollAt, releasesOf } from '../../src/football/polls.js';
import { meetingsOf } from '../../src/football/series.js';

test('the line is a real one near the median, whatever one book says or however it is spelt', () => {
  const lines = [
    ['Odd Book', 13.5],
    ['OddBook', 13.5],
    ['A', -12.5],
    ['B', -13],
  ].map(([provider, spread]) => ({ provider, spread }));
  expect(linesByGame([{ id: 1, lines }]).get(1).spread).toBe(-12.5);
});

test('a split career is joined, a namesake decades later is not, and 0-0 is no record', () => {
  const row = (school, year, wins) => ({ firstName: 'A', lastName: 'B', seasons: [{ school, year, wins, losses: 0 }] });
  const coaches = coachesOf([row('Y', 2024, 0), row('X', 2023, 9), row('Z', 1950, 5)]);
  expect(coaches.map((coach) => tenuresOf(coach).map(({ school, record }) => [school, record?.wins]))).toEqual([
    [['Z', 5]],
    [
      ['X', 9],
      ['Y', undefined],
    ],
  ]);
});

const pollWeek = (poll, week, seasonType = 'regular') => ({
  week,
  seasonType,
  polls: [{ poll, ranks: [{ rank: 1, school: 'A' }] }],
});

test('the committee has no ranking after the bowls', () => {
  const rows = [pollWeek('Playoff Committee Rankings', 1, 'postseason'), pollWeek('Playoff Committee Rankings', 15)];
  expect(releasesOf(rows, 'cfp').map(({ week }) => week)).toEqual([15]);
});

test('an old poll ranks a game to come, but not one long since played', () => {
  const releases = releasesOf([pollWeek('AP Top 25', 3)], 'ap');
  expect([pollAt(releases, { week: 10, isFinal: false })?.week, pollAt(releases, { week: 10, isFinal: true })]).toEqual(
    [3, undefined],
  );
});

test('a series counts an old scoreless tie, but no cancelled or unfinished game', () => {
  const game = (date, homeScore) => ({
    season: Number(date.slice(0, 4)),
    date,
    homeTeam: 'A',
    awayTeam: 'B',
    homeScore,
    awayScore: 0,
  });
  const games = [game('1930-11-01', 0), game('2023-11-01', 7), game('2024-09-28', 0), game('2025-11-01T20:00Z', 3)];
  expect(meetingsOf({ games }, 'B', Date.parse('2025-11-01T21:00Z')).map(({ result }) => result)).toEqual(['L', 'T']);
});
