import type { Matchup } from '../client/schemas/games.js';
import { descending, sortBy, uniqueBy } from '../kit/collections.js';
import { gameDate } from './season/dates.js';
import { GAME_LENGTH, isPlayedOut } from './season/game.js';
import { type Result, resultOfMargin } from './season/records.js';

export interface Meeting {
  season: number;
  date: string;
  site: 'home' | 'away' | 'neutral';
  venue: string | null;
  isPostseason: boolean;
  pointsFor: number;
  pointsAgainst: number;
  result: Result;
}

/**
 * The meetings from one team's side, latest first. The API's own tally is not used: it counts a cancelled game as
 * a 0-0 tie, and one that was still on when fetched as a win for whoever led.
 */
export function meetingsOf(series: Matchup, team: string, fetchedAt: number): Meeting[] {
  const meetings = series.games
    .filter((game) => isPlayedOut(game.season, game.homeScore, game.awayScore))
    .filter((game) => Date.parse(game.date) + GAME_LENGTH < fetchedAt)
    .map((game): Meeting => {
      const isHome = game.homeTeam === team;
      const [pointsFor, pointsAgainst] = [
        (isHome ? game.homeScore : game.awayScore) ?? 0,
        (isHome ? game.awayScore : game.homeScore) ?? 0,
      ];
      return {
        season: game.season,
        date: gameDate(Date.parse(game.date), game.season, game.homeTeam),
        site: game.neutralSite ? 'neutral' : isHome ? 'home' : 'away',
        venue: game.venue ?? null,
        isPostseason: game.seasonType?.endsWith('postseason') ?? false,
        pointsFor,
        pointsAgainst,
        result: resultOfMargin(pointsFor - pointsAgainst),
      };
    });
  return sortBy(
    uniqueBy(meetings, (meeting) => meeting.date),
    descending((meeting) => Date.parse(meeting.date)),
  );
}

/** How many of the latest meetings ended as the last one did. */
export function streakOf(meetings: Meeting[]): number {
  const broken = meetings.findIndex((meeting) => meeting.result !== meetings[0]?.result);
  return broken < 0 ? meetings.length : broken;
}

export function widest(meetings: Meeting[], result: Result): Meeting | undefined {
  const alike = meetings.filter((meeting) => meeting.result === result);
  return sortBy(
    alike,
    descending((meeting) => Math.abs(meeting.pointsFor - meeting.pointsAgainst)),
  )[0];
}
