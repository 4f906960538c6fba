import * as z from 'zod';
import { METRICS, metricById, metricsById } from '../../football/metrics/catalogue.js';
import type { Metric } from '../../football/metrics/metric.js';
import { divisionName, type Member } from '../../football/season/season.js';
import { unique } from '../../kit/collections.js';
import { table } from '../../kit/server/table.js';
import { defineTool } from '../../kit/server/tool.js';
import { listOf, sentences } from '../../kit/text.js';
import { conference, metrics, readMetric, readMetrics, year } from '../arguments.js';
import { findLeague, loadColors, requireMembers, resolveConference } from '../load/names.js';
import { chooseYear, loadSeason } from '../load/seasons.js';
import { loadStats, rankLegend } from '../load/stats.js';
import { bestFirst, leadersOf, metricBars, metricColumns, recordCell, valueWithRank } from '../tables/metrics.js';
import { charts } from '../view/chart.js';

const DEFAULTS = [
  'net_epa',
  'off_epa',
  'def_epa',
  'off_success_rate',
  'def_success_rate',
  'points_per_game',
  'points_allowed_per_game',
];
const [OFFENSE, DEFENSE] = metricsById('off_epa', 'def_epa') as [Metric, Metric];

export const getConferenceStats = defineTool({
  name: 'cfb_getConferenceStats',
  title: 'Conference stats',
  category: 'conferences',
  description:
    "Rank a conference's members that season on EPA, success rate and scoring, with its play-weighted average beside the nation's. " +
    'Use for "best SEC defense" (sort_by def_epa: expected points allowed per play, lower is better). ' +
    'For records use cfb_getStandings.',
  input: { conference, year, sort_by: z.string().optional().describe('Any metric, e.g. "def_epa"'), metrics },
  pageSize: 25,
  wide: true,
  hasView: true,
  formerNames: ['conference_advanced_stats'],
  examples: [{ conference: 'SEC', year: 2024, sort_by: 'def_epa' }],

  async run(args, call) {
    const asked = readMetric(args.sort_by ?? args.metrics?.[0] ?? 'net_epa');
    const shown = unique([asked, ...readMetrics(args.metrics ?? DEFAULTS)]);
    const conference = await resolveConference(call, args.conference);
    const season = await loadSeason(call, await chooseYear(call, args.year));
    const league = findLeague(season, conference);
    const fallback = metricById('point_margin');
    const stats = await loadStats(call, season, [...shown, fallback], { division: league.division });
    const { name, members } = requireMembers(league, season.year);
    const colorOf = await loadColors(call);

    const isKnown = (metric: Metric): boolean => members.some(({ team }) => stats.value(metric, team) !== null);
    const sortedBy = isKnown(asked) ? asked : fallback;
    const ordered = bestFirst(stats, sortedBy, members);
    function best(metric: Metric): string | undefined {
      const leaders = leadersOf(stats, metric, bestFirst(stats, metric, members));
      return leaders[0] && `Best ${metric.label}: ${listOf(leaders)}, ${valueWithRank(stats, metric, leaders[0])}.`;
    }
    const columnsOf = (list: Metric[]): ReturnType<typeof metricColumns<Member>> =>
      metricColumns(list, ({ team }) => [stats, team]);
    // The default table is wide, so its lesser ranks wait among the extra columns.
    const isWorthShowing = (column: string): boolean =>
      Boolean(args.metrics) || column.startsWith(sortedBy.id) || !/(rate|game)_rank$/.test(column);
    const teams = members.map(({ team }) => team);
    const mark = (metric: Metric, team: string) => ({
      label: team,
      value: stats.value(metric, team),
      color: colorOf(team),
    });

    return {
      summary: sentences(
        `${name}, ${season.year}: ${members.length} teams.`,
        !isKnown(asked) && `With no ${asked.label} on file, they are sorted by ${fallback.label}.`,
        ...unique(args.sort_by ? [sortedBy] : [sortedBy, OFFENSE, DEFENSE]).map(best),
        rankLegend(stats),
      ),
      tables: [
        table(
          'teams',
          ordered,
          {
            team: ({ team }) => team,
            record: recordCell,
            ...Object.fromEntries(
              Object.entries(columnsOf(unique([sortedBy, ...shown]))).filter(([name]) => isWorthShowing(name)),
            ),
          },
          { extra: columnsOf(METRICS.filter(({ source }) => shown.some((metric) => metric.source === source))) },
        ),
        table(
          'averages',
          [
            { group: name, teams },
            { group: divisionName(stats.division), teams: stats.teams },
          ],
          {
            group: ({ group }) => group,
            ...Object.fromEntries(
              shown.map((metric) => [metric.id, (row: { teams: string[] }) => stats.average(metric, row.teams)]),
            ),
          },
        ),
      ],
      view: () =>
        charts(
          {
            kind: 'scatter',
            title: `${name} offense and defense, ${season.year}`,
            across: { label: OFFENSE.label, better: OFFENSE.better },
            axis: { label: DEFENSE.label, better: DEFENSE.better },
            marks: teams.map((team) => ({ ...mark(DEFENSE, team), across: stats.value(OFFENSE, team) })),
          },
          metricBars(
            sortedBy,
            season.year,
            ordered.map(({ team }) => mark(sortedBy, team)),
          ),
        ),
    };
  },
});
