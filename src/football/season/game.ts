import type { GameRow, ScoreboardRow } from '../../client/schemas/games.js';
import { present } from '../../kit/collections.js';
import { DAY, HOUR } from '../../kit/time.js';
import { gameDate } from './dates.js';

/** Longer than any game, with time for its result to be posted. */
export const GAME_LENGTH = 6 * HOUR;

export interface Side {
  team: string;
  conference: string | null;
  /** fbs, fcs, ii or iii. */
  division: string | null;
  points: number | null;
  byQuarter: (number | null | undefined)[];
  eloAfter: number | null;
}

export interface Game {
  id: number;
  season: number;
  /** As fans count it: the API has no week 0, and calls every bowl week 1. Null in the postseason. */
  week: number | null;
  isPostseason: boolean;
  date: string;
  kickoff: number;
  isKickoffKnown: boolean;
  isFinal: boolean;
  isNeutral: boolean;
  home: Side;
  away: Side;
  /** `league` games alone count in the standings. */
  stakes: 'league' | 'title' | 'none';
  /** Such as "Q3 4:12", from the live scoreboard. */
  clock?: string;
  source: GameRow;
}

/** Overtime came in 1996. Since then a level score marks a game that was not played out. */
export function isPlayedOut(season: number, home?: number | null, away?: number | null): boolean {
  return present(home) && present(away) && (home !== away || season < 1996);
}

function sideOf(row: GameRow, side: 'home' | 'away', isFinal: boolean): Side {
  const team = row[`${side}Team`];
  return {
    team,
    // Notre Dame played 2020 in the ACC; the API lists it as an independent.
    conference: row.season === 2020 && team === 'Notre Dame' ? 'ACC' : (row[`${side}Conference`] ?? null),
    division: row[`${side}Classification`] ?? null,
    points: isFinal ? (row[`${side}Points`] ?? null) : null,
    byQuarter: (isFinal && row[`${side}LineScores`]) || [],
    eloAfter: row[`${side}PostgameElo`] ?? null,
  };
}

export function toGame(row: GameRow): Game {
  const kickoff = Date.parse(row.startDate);
  const isFinal = row.completed && isPlayedOut(row.season, row.homePoints, row.awayPoints);
  // The lower divisions' playoffs are often filed under the regular season.
  const isPostseason =
    row.seasonType.endsWith('postseason') || /^(FCS|Division I+) Championship/i.test(row.notes ?? '');
  return {
    id: row.id,
    season: row.season,
    week: isPostseason ? null : row.week,
    isPostseason,
    date: gameDate(kickoff, row.season, row.startTimeTBD ? undefined : row.homeTeam),
    kickoff,
    isKickoffKnown: !row.startTimeTBD && row.season >= 2001,
    isFinal,
    isNeutral: row.neutralSite ?? false,
    home: sideOf(row, 'home', isFinal),
    away: sideOf(row, 'away', isFinal),
    stakes: 'none',
    source: row,
  };
}

export type Status = 'final' | 'live' | 'scheduled' | 'cancelled';

/**
 * The API has no word for "cancelled": such a game just never completes. It counts as cancelled once results
 * from days after it are in, so that an old copy of the schedule cancels nothing.
 */
export function statusOf(game: Game, resultsThrough: number, now: number): Status {
  if (game.isFinal) return 'final';
  if (game.source.completed || resultsThrough - game.kickoff > 2 * DAY) return 'cancelled';
  const isUnderWay = game.isKickoffKnown && now >= game.kickoff && now < game.kickoff + GAME_LENGTH;
  return isUnderWay || game.clock ? 'live' : 'scheduled';
}

/** The game with the scoreboard's newer score. */
export function withLiveScore(game: Game, board?: ScoreboardRow): Game {
  if (!board || game.isFinal || board.status === 'scheduled') return game;
  const isFinal =
    board.status === 'completed' && isPlayedOut(game.season, board.homeTeam.points, board.awayTeam.points);
  const period = board.period && (board.period > 4 ? 'OT' : `Q${board.period}`);
  return {
    ...game,
    isFinal,
    clock: isFinal ? undefined : [period, board.clock].filter(Boolean).join(' ') || 'under way',
    home: { ...game.home, points: board.homeTeam.points ?? null },
    away: { ...game.away, points: board.awayTeam.points ?? null },
  };
}

export function sidesOf(game: Game): Side[] {
  return [game.home, game.away];
}

export function involves(game: Game, team: string): boolean {
  return game.home.team === team || game.away.team === team;
}

/** Positive when the home side won. Null until the game is final. */
export function homeMargin(game: Game): number | null {
  return game.isFinal ? (game.home.points ?? 0) - (game.away.points ?? 0) : null;
}

/** Such as "A beat B 30-23", or "B at A" before there is a score. */
export function headline(game: Game): string {
  const { home, away } = game;
  if (home.points === null || away.points === null) return `${away.team} ${game.isNeutral ? 'vs' : 'at'} ${home.team}`;
  const [ahead, behind] = home.points >= away.points ? [home, away] : [away, home];
  const verbs = game.isFinal ? ['beat', 'tied'] : ['leads', 'is level with'];
  return `${ahead.team} ${verbs[Number(home.points === away.points)]} ${behind.team} ${ahead.points}-${behind.points}`;
}
