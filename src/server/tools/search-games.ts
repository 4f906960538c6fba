import * as z from 'zod';
import { formatSpread, type Line, upsetSize } from '../../football/betting.js';
import { round } from '../../football/numbers.js';
import { pollAt, rankIn } from '../../football/polls.js';
import { type Game, headline, homeMargin, involves, sidesOf } from '../../football/season/game.js';
import { isOccasion, occasionOf } from '../../football/season/occasions.js';
import { formatRecord, recordOf } from '../../football/season/records.js';
import { divisionName, type Season } from '../../football/season/season.js';
import { descending, present, sortBy, sum } from '../../kit/collections.js';

import { NoData } from '../../kit/server/answer.js';
import { choice } from '../../kit/server/arguments.js';
import type { Call } from '../../kit/server/call.js';
import { table } from '../../kit/server/table.js';
import { defineTool } from '../../kit/server/tool.js';
import { plural, sentences } from '../../kit/text.js';
import { conference, division, seasonType, team, week, year } from '../arguments.js';
import { loadApPolls, loadChannels, loadLines } from '../load/game-extras.js';
import { findLeague, resolveConference, resolveTeam } from '../load/names.js';
import { readPeriod } from '../load/period.js';
import { loadSeason, noteMissingResults, statusIn, today, withLiveScores } from '../load/seasons.js';
import { GAME_COLUMNS, kickoffCell } from '../tables/games.js';

interface Sort {
  title: string;
  /** Larger comes first; a game with no score is left out. */
  score(game: Game, line: Line | undefined, ranks: (number | null)[]): number | null | undefined;
}

const margin = (game: Game): number | null => (game.isFinal ? Math.abs(homeMargin(game) ?? 0) : null);

const SORTS = {
  date: { title: 'First', score: (game) => -game.kickoff },
  upset: { title: 'Biggest upset by the spread', score: upsetSize },
  closest: { title: 'Closest', score: descending(margin) },
  margin: { title: 'Widest margin', score: margin },
  points: {
    title: 'Most points',
    score: (game) => (game.isFinal ? sum(sidesOf(game), (side) => side.points ?? 0) : null),
  },
  excitement: { title: 'Most exciting, by swings in win probability', score: (game) => game.source.excitementIndex },
  rank: { title: 'Top matchup by AP rank', score: (_game, _line, ranks) => -sum(ranks, (rank) => rank ?? 60) },
} satisfies Record<string, Sort>;

// biome-ignore format: a compact table
const sort = choice<keyof typeof SORTS>({
  date: ['time', 'kickoff'], upset: ['upsets'], closest: ['close'], margin: ['blowout', 'blowouts'], points: ['total', 'scoring'],
  excitement: ['exciting'], rank: ['ranked', 'best'],
});

function whereToLook(call: Call, season: Season): string {
  const next = season.games.find((game) => game.date >= today(call));
  const last = season.games.at(-1);
  if (next) return `Loosen the filters. The next game is on ${next.date}.`;
  return last
    ? `Loosen the filters. The ${season.year} schedule ends on ${last.date}; give a later year for the next.`
    : 'Try another year.';
}

export const searchGames = defineTool({
  name: 'cfb_searchGames',
  title: 'Search games',
  category: 'games',
  description:
    'Find games by week, date, bowl, team or conference, with scores, AP ranks, TV and spread. ' +
    'Use for "what is on this week?", upsets, blowouts and records against ranked teams. Live scores need a paid key. Pair with cfb_getGame.',
  input: {
    year,
    week,
    season_type: seasonType,
    date: z.string().optional().describe('One day, e.g. "2024-11-09" or "today"'),
    team: team.optional(),
    conference: conference.optional(),
    division,
    event: z.string().optional().describe('A bowl, title game or rivalry, e.g. "Rose Bowl"'),
    ranked: z
      .boolean()
      .optional()
      .describe('With an AP Top 25 team at kickoff (with team: a ranked opponent), e.g. true'),
    sort_by: sort.optional().describe('Order, e.g. "upset" (by spread) or "rank" (top matchups)'),
  },
  pageSize: 20,
  wide: true,
  examples: [
    { year: 2024, sort_by: 'upset' },
    { year: 2024, week: '7', ranked: true },
  ],

  async run(args, call) {
    const [team, conference] = [await resolveTeam(call, args.team), await resolveConference(call, args.conference)];
    const { year, pick } = await readPeriod(call, args, args.sort_by === 'upset' ? 'betting lines' : 'games');
    const [season, polls, lineOf, channelOf] = await Promise.all([
      loadSeason(call, year),
      loadApPolls(call, year),
      loadLines(call, year),
      loadChannels(call, year),
    ]);

    const league = conference ? findLeague(season, conference) : undefined;
    const isEvent = args.event ? isOccasion(args.event) : undefined;
    const division = args.division ?? (team || league || args.event ? undefined : 'fbs');
    const ranksOf = (game: Game): (number | null)[] =>
      [game.away, game.home].map((side) => rankIn(pollAt(polls, game), side.team));
    const fits = (game: Game): boolean =>
      (!team || involves(game, team)) &&
      sidesOf(game).some((side) => (!league || league.has(side.team)) && (!division || side.division === division)) &&
      (!isEvent || isEvent(game)) &&
      (!args.ranked || sidesOf(game).some((side) => side.team !== team && rankIn(pollAt(polls, game), side.team)));
    const period = pick(season.games);
    const found = await withLiveScores(call, season, period.games.filter(fits));

    const { title, score }: Sort = SORTS[args.sort_by ?? 'date'];
    const scored = found.map((game) => ({
      game,
      score: score(game, lineOf(game), args.sort_by === 'rank' ? ranksOf(game) : []),
    }));
    const ordered = sortBy(
      scored.filter(({ score }) => present(score)),
      descending(({ score }) => score),
    );
    const games = ordered.map(({ game }) => game);
    const scope = team ?? league?.name ?? (division && divisionName(division));
    const where = sentences(
      args.ranked && (team ? 'against ranked teams' : 'with a ranked team'),
      args.date ? 'on' : 'in',
      period.label,
    );
    const [top] = games;
    if (!top) {
      if ((args.sort_by === 'upset' && found.length > 0) || (args.ranked && polls.length === 0))
        call.failIfIncomplete();
      const none = found.length > 0 ? `can be sorted by ${args.sort_by}` : 'match';
      const advice = args.event
        ? 'Few regular-season games have names: give team, or use cfb_getGame with both teams.'
        : whereToLook(call, season);
      throw new NoData(sentences('No', scope, 'games', where, `${none}.`), advice);
    }
    noteMissingResults(call, season, games);

    const status = statusIn(call, season);
    const level = ordered.filter(({ score }) => score === ordered[0]?.score).length - 1;
    const hasHeadline = games.length === 1 || (args.sort_by && args.sort_by !== 'date');
    const played =
      season.members.get(team ?? '')?.games.filter(({ game }) => game.isFinal && games.includes(game)) ?? [];
    const spread = formatSpread(top, lineOf(top));
    return {
      summary: sentences(
        `${plural(games.length, sentences(scope, args.sort_by === 'upset' ? 'upset' : 'game'))} ${where}.`,
        played.length > 1 && `${team} went ${formatRecord(recordOf(played))} in them.`,
        !hasHeadline && isEvent && `The last: ${headline(games.at(-1) ?? top)} (${occasionOf(games.at(-1) ?? top)}).`,
        hasHeadline &&
          `${games.length > 1 ? `${title}: ` : ''}${headline(top)} on ${top.date}${spread ? ` (${spread})` : ''}.`,
        hasHeadline && level > 0 && `${plural(level, 'other game')} tied with it.`,
        games.some((game) => game.week === 0) && period.label.startsWith('week 1 ') && 'Week 0 is included.',
      ),
      tables: [
        table(
          'games',
          games,
          {
            ...GAME_COLUMNS,
            away_rank: (game) => ranksOf(game)[0],
            home_rank: (game) => ranksOf(game)[1],
            status,
            time: (game) => game.clock ?? (game.isFinal ? null : kickoffCell(call, game)),
            tv: channelOf,
            spread: (game) => formatSpread(game, lineOf(game)),
            note: (game) => occasionOf(game) ?? (game.isNeutral ? 'Neutral site' : null),
            game_id: (game) => game.id,
            ...(args.sort_by === 'excitement' && { excitement: (game) => round(game.source.excitementIndex, 1) }),
          },
          {
            keyColumns: 3,
            extra: {
              week: (game) => game.week,
              kickoff: (game) => kickoffCell(call, game),
              venue: (game) => game.source.venue,
              over_under: (game) => lineOf(game)?.overUnder,
              excitement: (game) => round(game.source.excitementIndex, 1),
            },
          },
        ),
      ],
    };
  },
});
