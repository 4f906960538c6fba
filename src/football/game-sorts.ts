import { descending, present, sortBy, sum } from '../kit/collections.js';
import { type LineOf, upsetSize } from './betting.js';
import type { MaybeNumber } from './numbers.js';
import { type Game, homeMargin, type Side, sidesOf } from './season/game.js';

export interface GameFacts {
  lineOf: LineOf;
  /** A side's poll rank at kickoff. */
  rankOf(game: Game, side: Side): number | null;
}

interface Sort {
  title: string;
  /** Larger comes first; a game with no score is left out. */
  score(game: Game, facts: GameFacts): MaybeNumber;
}

/** Low enough that any two ranked teams come before any one. */
const UNRANKED = 60;

const margin = (game: Game): number | null => (game.isFinal ? Math.abs(homeMargin(game) ?? 0) : null);

// biome-ignore format: one order a line
export const SORTS = {
  date: { title: 'First', score: (game) => -game.kickoff },
  upset: { title: 'Biggest upset by the spread', score: (game, { lineOf }) => upsetSize(game, lineOf(game)) },
  closest: { title: 'Closest', score: descending(margin) },
  margin: { title: 'Widest margin', score: margin },
  points: { title: 'Most points', score: (game) => (game.isFinal ? sum(sidesOf(game), (side) => side.points ?? 0) : null) },
  excitement: { title: 'Most exciting, by swings in win probability', score: (game) => game.source.excitementIndex },
  rank: { title: 'Top matchup by AP rank', score: (game, { rankOf }) => -sum(sidesOf(game), (side) => rankOf(game, side) ?? UNRANKED) },
} satisfies Record<string, Sort>;

export type SortName = keyof typeof SORTS;

export function orderGames(games: Game[], name: SortName, facts: GameFacts): { games: Game[]; tiedForFirst: number } {
  const sort: Sort = SORTS[name];
  const scored = games.map((game) => ({ game, score: sort.score(game, facts) })).filter(({ score }) => present(score));
  const ordered = sortBy(
    scored,
    descending(({ score }) => score),
  );
  return {
    games: ordered.map(({ game }) => game),
    tiedForFirst: ordered.filter(({ score }) => score === ordered[0]?.score).length,
  };
}
