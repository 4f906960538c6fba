import * as z from 'zod';
import { median, rankAll } from '../../football/numbers.js';
import {
  CATEGORIES,
  type Category,
  type CategoryName,
  findStat,
  leadersBy,
  type PlayerStat,
  type StatLine,
  shownValue,
} from '../../football/player-stats.js';
import { playsAt } from '../../football/positions.js';
import { gamesIn, recordOf } from '../../football/season/records.js';
import { divisionName, type Member, teamsIn } from '../../football/season/season.js';
import { invalidInput } from '../../kit/errors.js';
import { choice } from '../../kit/server/arguments.js';
import { type Table, table } from '../../kit/server/table.js';
import { defineTool } from '../../kit/server/tool.js';
import { listOf, quote, sentences } from '../../kit/text.js';
import { conference, division, position, readPosition, team, year } from '../arguments.js';
import { findLeague, loadColors, requireMembers, resolveConference, resolveTeam } from '../load/names.js';
import { loadCategories } from '../load/players.js';
import { chooseYear, loadSeason, requireMember } from '../load/seasons.js';
import { noFigures } from '../load/stats.js';
import { charts } from '../view/chart.js';

const OFFENSE: CategoryName[] = ['passing', 'rushing', 'receiving'];

// biome-ignore format: a compact table
const category = choice<CategoryName>({
  passing: ['pass', 'passers'], rushing: ['rush', 'running', 'rushers'], receiving: ['receivers', 'receptions'], defensive: ['defense', 'tackles'],
  interceptions: ['ints'], fumbles: [], kicking: ['kickers'], punting: ['punters'], kick_returns: ['kickoff returns'], punt_returns: [],
});

/** A stat such as "sacks" or "rushing yards" names its own category; "yards" does not. */
function readCategories(given?: CategoryName, stat?: string): CategoryName[] {
  if (given || !stat) return given ? [given] : OFFENSE;
  const all = Object.keys(CATEGORIES) as CategoryName[];
  const having = all.filter((name) => findStat(name, stat));
  if (having.length === 1) return having;
  throw invalidInput(`sort_by ${quote(stat)} needs a category: ${(having.length > 0 ? having : all).join(', ')}.`);
}

function readStat(name: CategoryName, text?: string): PlayerStat {
  const { stats }: Category = CATEGORIES[name];
  const stat = text ? findStat(name, text) : stats[0];
  if (stat) return stat;
  throw invalidInput(
    `For ${name}, sort_by must be one of ${stats.map(({ id }) => id).join(', ')}, not ${quote(text)}.`,
  );
}

interface Board {
  name: CategoryName;
  stat: PlayerStat;
  leaders: StatLine[];
  /** Such as "minimum 182 attempts". */
  rule?: string;
}

/** Without a minimum, every rate would be led by someone with one attempt. */
function buildBoard(
  name: CategoryName,
  stat: PlayerStat,
  lines: StatLine[],
  members: Member[],
  minimum?: number,
): Board {
  const { qualifier }: Category = CATEGORIES[name];
  const games = median(members.map((member) => gamesIn(recordOf(member.games)))) ?? 0;
  const least = qualifier && (minimum ?? (stat.isRate ? Math.ceil(qualifier.perGame * games) : 0));
  const qualified = lines.filter(
    (line) => line.category === name && (!least || (line.values[qualifier.stat] ?? 0) >= least),
  );
  return {
    name,
    stat,
    leaders: leadersBy(qualified, stat),
    rule: least ? `minimum ${least} ${qualifier.stat}` : undefined,
  };
}

function describe({ name, stat, leaders: [first, ...rest], rule }: Board): string {
  const title = `${name} ${stat.id}`.replaceAll('_', ' ').replace(/^(\w+) \1$/, '$1') + (rule ? ` (${rule})` : '');
  if (!first) return `Nobody qualifies in ${title}.`;
  const level = [first, ...rest.filter((line) => line.values[stat.id] === first.values[stat.id])];
  const who = level.length > 4 ? `${level.length} players` : listOf(level.map((line) => `${line.name} (${line.team})`));
  return `${who} led in ${title} with ${shownValue(first, stat)?.toLocaleString('en-US', { maximumFractionDigits: 3 })}.`;
}

function boardTable({ name, stat, leaders }: Board, rows = Infinity): Table {
  const ranks = rankAll(leaders, (line) => line.values[stat.id], 'high');
  const { stats }: Category = CATEGORIES[name];
  const figures = Object.fromEntries(stats.map((each) => [each.id, (line: StatLine) => shownValue(line, each)]));
  return table(
    name,
    leaders.slice(0, rows),
    {
      rank: (line) => ranks.get(line),
      player: (line) => line.name,
      team: (line) => line.team,
      position: (line) => line.position,
      ...figures,
    },
    { keyColumns: 2 },
  );
}

export const getPlayerStats = defineTool({
  name: 'cfb_getPlayerStats',
  title: 'Player stat leaders',
  category: 'players',
  description:
    'List season stat leaders, a row per player, for a team, a conference or the nation. ' +
    'Bowls count. Sacks and tackles are in "defensive". Sorting by a rate applies a stated minimum. ' +
    'For one named player use cfb_getPlayer.',
  input: {
    category: category.optional().describe('Stat group, e.g. "rushing". Default: passing, rushing and receiving'),
    year,
    team: team.optional(),
    conference: conference.optional(),
    position,
    division,
    sort_by: z.string().optional().describe('A stat of the category, e.g. "touchdowns", "sacks", "yards_per_carry"'),
    min_attempts: z.int().min(0).optional().describe('Minimum attempts, carries or catches, e.g. 100'),
  },
  pageSize: 15,
  wide: true,
  hasView: true,
  formerNames: ['player_stats'],
  examples: [
    { category: 'rushing', year: 2024 },
    { category: 'receiving', team: 'Mizzou', year: 2024 },
  ],

  async run(args, call) {
    const sorts = readCategories(args.category, args.sort_by).map((name) => ({
      name,
      stat: readStat(name, args.sort_by),
    }));
    const position = readPosition(args.position);
    const [team, conference] = [await resolveTeam(call, args.team), await resolveConference(call, args.conference)];
    const year = await chooseYear(call, args.year, 'player stats');
    const [season, all] = await Promise.all([
      loadSeason(call, year),
      loadCategories(
        call,
        year,
        sorts.map(({ name }) => name),
      ),
    ]);
    const colorOf = await loadColors(call);

    // The API mixes every division's players, so the season's teams decide who is listed.
    const league = conference ? requireMembers(findLeague(season, conference), year) : undefined;
    const members = team
      ? [requireMember(call, season, team)]
      : (league?.members ?? teamsIn(season, args.division ?? 'fbs'));
    const scope = team ?? league?.name ?? divisionName(args.division ?? 'fbs');
    const teams = new Set(members.map((member) => member.team));
    const lines = all.filter((line) => teams.has(line.team) && playsAt(position, line.position));
    if (lines.length === 0)
      throw noFigures(
        call,
        `${scope} ${position ?? 'player'} ${args.category ?? ''} stats in ${year}`.replace('  ', ' '),
      );

    const [main, ...others] = sorts.map(({ name, stat }) =>
      buildBoard(name, stat, lines, members, args.min_attempts),
    ) as [Board, ...Board[]];
    return {
      summary: sentences(`${scope}${position ? ` ${position}s` : ''}, ${year}:`, ...[main, ...others].map(describe)),
      tables: [boardTable(main), ...others.map((board) => boardTable(board, 5))],
      view: (shown) =>
        charts({
          kind: 'bar',
          title: `${scope} ${main.name.replace('_', ' ')}, ${year}`,
          axis: { label: main.stat.id.replaceAll('_', ' '), better: 'high' },
          marks: shown(main.leaders).map((line) => ({
            label: line.name,
            value: shownValue(line, main.stat),
            color: colorOf(line.team),
          })),
        }),
    };
  },
});
