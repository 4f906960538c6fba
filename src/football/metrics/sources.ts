import type * as ratings from '../../client/schemas/ratings.js';
import type { AdvancedRow, TeamStatRow } from '../../client/schemas/stats.js';
import { groupBy, indexBy, memoize, sum } from '../../kit/collections.js';
import { toNumber } from '../numbers.js';
import { longestWinStreak, recordOf, type WinLoss } from '../season/records.js';
import type { Member } from '../season/season.js';

export interface Results extends WinLoss {
  games: number;
  pointsFor: number;
  pointsAgainst: number;
  longestWinStreak: number;
  elo: number | null;
}

export type BoxTotals = Record<string, number | null | undefined>;

/** What each kind of data holds for one team in one season. */
export interface SourceRows {
  games: Results;
  'box-score stats': BoxTotals;
  'advanced stats': AdvancedRow;
  'SP+': ratings.SpRow;
  FPI: ratings.FpiRow;
  SRS: ratings.SrsRow;
  CORE: ratings.CoreRow;
  'opponent-adjusted EPA': ratings.AdjustedEpaRow;
  'talent ratings': ratings.TalentRow;
  recruiting: ratings.RecruitingClassRow;
}

export type Source = keyof SourceRows;

export const resultsByTeam = memoize((members: Map<string, Member>): Map<string, Results> => {
  const results = new Map<string, Results>();
  for (const { team, games } of members.values()) {
    const played = games.filter(({ game }) => game.isFinal);
    results.set(team, {
      ...recordOf(played),
      games: played.length,
      longestWinStreak: longestWinStreak(played),
      pointsFor: sum(played, ({ us }) => us.points ?? 0),
      pointsAgainst: sum(played, ({ them }) => them.points ?? 0),
      // The API's Elo route gives this same number, for another call.
      elo: played.findLast(({ us }) => us.eloAfter !== null)?.us.eloAfter ?? null,
    });
  }
  return results;
});

export const boxTotalsByTeam = memoize((rows: TeamStatRow[]): Map<string, BoxTotals> => {
  const totalsOf = (own: TeamStatRow[]): BoxTotals =>
    Object.fromEntries(own.map((row) => [row.statName, toNumber(row.statValue)]));
  return new Map([...groupBy(rows, (row) => row.team)].map(([team, own]) => [team, totalsOf(own)]));
});

/** Some routes repeat a team; its first row is kept. */
export const rowsByTeam = memoize((rows: { team: string }[]) => indexBy(rows.toReversed(), (row) => row.team)) as <
  Row extends { team: string },
>(
  rows: Row[],
) => Map<string, Row>;
