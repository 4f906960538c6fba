import type { Unit } from '../../client/schemas/stats.js';
import { difference, type MaybeNumber } from '../numbers.js';
import { winRate } from '../season/records.js';
import { advanced, bothSides, boxScore, type Metric, metric, perGame } from './metric.js';

const plays = (unit: Unit): MaybeNumber => unit.plays;
const playsOf =
  (kind: 'rushingPlays' | 'passingPlays' | 'standardDowns' | 'passingDowns') =>
  (unit: Unit): number =>
    (unit.plays ?? 0) * (unit[kind]?.rate ?? 0);
const [runs, passes] = [playsOf('rushingPlays'), playsOf('passingPlays')];
const PLAYS = ['rushingAttempts', 'passAttempts'];

/** Every metric. Sorting, ranks, name lookup, the glossary and the docs all derive from this table. */
// biome-ignore format: one metric a line
export const METRICS: Metric[] = [
  metric('games', 'wins', (r) => (r.games ? r.wins : null), 'wins', 0, 'high', 'Games won, bowls included.'),
  metric('games', 'losses', (r) => (r.games ? r.losses : null), 'losses', 0, 'low', 'Games lost, bowls included.', 'undefeated', 'unbeaten'),
  metric('games', 'win_streak', (r) => (r.games ? r.longestWinStreak : null), 'longest winning streak', 0, 'high', 'Most wins in a row within the season.', 'winning streak', 'longest win streak', 'streak'),
  metric('games', 'win_pct', (r) => ({ value: winRate(r), weight: r.games }), 'winning percentage', 3, 'high', 'Share of games won, a tie counting half.', 'record', 'winning'),
  { ...metric('games', 'points_per_game', (r) => perGame(r.pointsFor, r.games), 'points per game', 1, 'high', 'Points scored per game, by any unit.', 'ppg', 'scoring', 'points for', 'points scored', 'pts'), side: 'offense' as const },
  { ...metric('games', 'points_allowed_per_game', (r) => perGame(r.pointsAgainst, r.games), 'points allowed per game', 1, 'low', 'Points allowed per game, by any unit.', 'papg'), side: 'defense' as const, family: 'points_per_game' },
  metric('games', 'point_margin', (r) => perGame(r.pointsFor - r.pointsAgainst, r.games), 'point margin per game', 1, 'high', 'Points scored less points allowed, per game.', 'margin', 'scoring margin', 'point differential', 'margin of victory', 'mov'),
  metric('games', 'elo', (r) => r.elo, 'Elo', 0, 'high', 'A rating updated after each game from its result, margin and opponent. 1500 is about average; it is not in points.'),

  boxScore('yards_per_game', 'totalYards', ['games'], 'yards per game', 1, 'high', 'Rushing plus passing yards per game.', 'total', 'total yards', 'ypg'),
  boxScore('yards_per_play', 'totalYards', PLAYS, 'yards per play', 2, 'high', 'Yards per rush or pass attempt.', 'ypp'),
  boxScore('rush_yards_per_game', 'rushingYards', ['games'], 'rushing yards per game', 1, 'high', 'Rushing yards per game. College stats count sacks as runs.', 'rush'),
  boxScore('yards_per_rush', 'rushingYards', ['rushingAttempts'], 'yards per rush', 2, 'high', 'Rushing yards per attempt.', 'yards per carry', 'ypc'),
  boxScore('pass_yards_per_game', 'netPassingYards', ['games'], 'passing yards per game', 1, 'high', 'Passing yards per game.', 'pass'),
  boxScore('yards_per_pass', 'netPassingYards', ['passAttempts'], 'yards per pass', 2, 'high', 'Passing yards per attempt.', 'yards per attempt', 'ypa'),
  boxScore('completion_rate', 'passCompletions', ['passAttempts'], 'completion rate', 3, 'high', 'Share of passes completed.', 'comp'),
  boxScore('rush_tds_per_game', 'rushingTDs', ['games'], 'rushing touchdowns per game', 2, 'high', 'Rushing touchdowns per game.'),
  boxScore('pass_tds_per_game', 'passingTDs', ['games'], 'passing touchdowns per game', 2, 'high', 'Passing touchdowns per game.'),
  boxScore('first_downs_per_game', 'firstDowns', ['games'], 'first downs per game', 1, 'high', 'First downs per game.'),
  boxScore('third_down_rate', 'thirdDownConversions', ['thirdDowns'], 'third-down rate', 3, 'high', 'Share of third downs converted.', '3rd down'),
  boxScore('fourth_down_rate', 'fourthDownConversions', ['fourthDowns'], 'fourth-down rate', 3, 'high', 'Share of fourth-down tries converted.', '4th down'),
  boxScore('turnovers_per_game', 'turnovers', ['games'], 'turnovers per game', 2, 'low', 'Interceptions and lost fumbles per game: giveaways on offense, takeaways on defense.'),
  boxScore('interceptions_per_game', 'interceptions', ['games'], 'interceptions per game', 2, 'low', 'Interceptions per game: thrown on offense, caught on defense.', 'ints'),
  boxScore('sacks_per_game', 'sacks', ['games'], 'sacks per game', 2, 'low', 'Sacks per game: suffered on offense, made on defense.'),
  boxScore('tfl_per_game', 'tacklesForLoss', ['games'], 'tackles for loss per game', 2, 'low', 'Tackles for loss per game: suffered on offense, made on defense.'),
  metric('box-score stats', 'turnover_margin', (t) => perGame(difference(t.turnoversOpponent, t.turnovers), t.games), 'turnover margin per game', 2, 'high', 'Takeaways less giveaways, per game.', 'turnover differential'),
  metric('box-score stats', 'penalties_per_game', (t) => perGame(t.penalties, t.games), 'penalties per game', 1, 'low', 'Penalties per game.'),
  metric('box-score stats', 'penalty_yards_per_game', (t) => perGame(t.penaltyYards, t.games), 'penalty yards per game', 1, 'low', 'Penalty yards per game.'),
  metric('box-score stats', 'possession_minutes', (t) => ({ value: t.possessionTime && t.games ? t.possessionTime / t.games / 60 : null, weight: t.games }), 'minutes of possession', 1, 'high', 'Minutes with the ball per game.', 'time of possession', 'possession'),

  advanced('epa', (u) => u.ppa, plays, 'EPA per play', 3, 'high', "Expected points added (CFBD's PPA): how much the average play changed the offense's expected points. Not adjusted for opponents."),
  metric('advanced stats', 'net_epa', (r) => ({ value: r.offense.plays ? difference(r.offense.ppa, r.defense.ppa) : null, weight: (r.offense.plays ?? 0) + (r.defense.plays ?? 0) }), 'net EPA per play', 3, 'high', 'Offensive EPA per play less defensive.', 'epa margin', 'overall epa'),
  advanced('rush_epa', (u) => u.rushingPlays?.ppa, runs, 'EPA per rush', 3, 'high', 'EPA per running play.'),
  advanced('pass_epa', (u) => u.passingPlays?.ppa, passes, 'EPA per pass', 3, 'high', 'EPA per passing play.'),
  advanced('success_rate', (u) => u.successRate, plays, 'success rate', 3, 'high', 'Share of plays that score or gain 50% of the distance on first down, 70% on second, or all of it on third or fourth.', 'sr'),
  advanced('rush_success_rate', (u) => u.rushingPlays?.successRate, runs, 'rushing success rate', 3, 'high', 'Success rate on running plays.'),
  advanced('pass_success_rate', (u) => u.passingPlays?.successRate, passes, 'passing success rate', 3, 'high', 'Success rate on passing plays.'),
  advanced('standard_downs_success', (u) => u.standardDowns?.successRate, playsOf('standardDowns'), 'standard-downs success rate', 3, 'high', 'Success rate on all but passing downs.', 'standard downs'),
  advanced('passing_downs_success', (u) => u.passingDowns?.successRate, playsOf('passingDowns'), 'passing-downs success rate', 3, 'high', 'Success rate on second and 8 or more, and on third or fourth and 5 or more.', 'passing downs'),
  advanced('explosiveness', (u) => u.explosiveness, (u) => (u.plays ?? 0) * (u.successRate ?? 0), 'explosiveness', 3, 'high', 'Average EPA of the successful plays.', 'explosive', 'isoppp'),
  advanced('havoc', (u) => u.havoc?.total, plays, 'havoc rate', 3, 'low', 'Share of plays with a tackle for loss, forced fumble, interception or breakup: suffered on offense, made on defense.'),
  advanced('stuff_rate', (u) => u.stuffRate, runs, 'stuff rate', 3, 'low', 'Share of runs stopped at or behind the line.'),
  advanced('power_success', (u) => u.powerSuccess, runs, 'power success', 3, 'high', 'Success rate of runs with 2 yards or less to go.', 'power'),
  advanced('line_yards', (u) => u.lineYards, runs, 'line yards', 2, 'high', 'Yards per run credited to the line: losses count 1.2 times, yards 0-4 in full, 5-10 half, and none beyond.'),
  advanced('second_level_yards', (u) => u.secondLevelYards, runs, 'second-level yards', 2, 'high', 'Yards per run gained from 5 to 10 yards past the line.'),
  advanced('open_field_yards', (u) => u.openFieldYards, runs, 'open-field yards', 2, 'high', 'Yards per run gained more than 10 yards past the line.'),
  advanced('points_per_opportunity', (u) => u.pointsPerOpportunity, (u) => u.totalOpportunies, 'points per opportunity', 2, 'high', 'Points per drive that reaches the 40.', 'finishing drives', 'ppo'),
  advanced('field_position', (u) => u.fieldPosition?.averageStart, (u) => u.drives, 'field position', 1, 'low', "Yards to the goal at the average drive's start: 70 is the offense's own 30.", 'starting field position', 'average start'),

  metric('SP+', 'sp_plus', (r) => ({ value: r.rating, publishedRank: r.ranking }), 'SP+', 1, 'high', "Bill Connelly's predictive, opponent-adjusted efficiency rating, in points above an average team.", 's&p+'),
  bothSides('SP+', 'sp_plus', (r, side) => ({ value: r[side]?.rating, publishedRank: r[side]?.ranking }), 'SP+', 1, 'high', 'Adjusted points per game: scored on offense, allowed on defense.', 's&p+'),
  metric('SP+', 'special_teams_sp_plus', (r) => r.specialTeams?.rating, 'special teams SP+', 1, 'high', 'Points per game that special teams add.', 'special teams'),
  metric('FPI', 'fpi', (r) => r.fpi, 'FPI', 1, 'high', "ESPN's Football Power Index: the expected margin against an average team.", 'football power index'),
  bothSides('FPI', 'fpi', (r, side) => r.efficiencies?.[side], 'FPI efficiency', 1, 'high', "ESPN's efficiency, from 0 to 100; higher is better on both sides.").map((each) => ({ ...each, better: 'high' as const })),
  metric('FPI', 'schedule_rank', (r) => r.resumeRanks?.strengthOfSchedule, 'strength-of-schedule rank', 0, 'low', "ESPN's rank of the schedule played; 1 is the hardest.", 'sos', 'strength of schedule', 'schedule strength'),
  metric('FPI', 'resume_rank', (r) => r.resumeRanks?.strengthOfRecord, 'strength-of-record rank', 0, 'low', "ESPN's rank of how hard the record was to achieve.", 'sor', 'strength of record'),
  metric('SRS', 'srs', (r) => r.rating, 'SRS', 1, 'high', 'Simple Rating System: scoring margin adjusted for schedule; 0 is an average FBS team.', 'simple rating system'),
  metric('CORE', 'core', (r) => r.overall, 'CORE', 1, 'high', 'Points above average per 100 plays, adjusted for situation and opponent: offense less defense.'),
  bothSides('CORE', 'core', (r, side) => r[side], 'CORE', 1, 'high', 'Adjusted points above average per 100 plays: created on offense, allowed on defense.'),
  bothSides('opponent-adjusted EPA', 'adjusted_epa', (r, side) => (side === 'offense' ? r.epa : r.epaAllowed).total, 'opponent-adjusted EPA', 3, 'high', 'EPA per play adjusted for opponents (WEPA). Needs a paid key.', 'wepa', 'adj epa'),
  // The service academies are listed at 0, which means "not rated".
  metric('talent ratings', 'talent', (r) => r.talent || null, 'roster talent', 1, 'high', "The 247Sports composite of the roster's recruiting ratings. The service academies are not rated.", 'talent composite', 'team talent'),
  metric('recruiting', 'recruiting_rank', (r) => ({ value: r.rank, publishedRank: r.rank }), 'recruiting rank', 0, 'low', 'National rank of the class signed before that season.', 'recruiting class', 'class rank'),
  metric('recruiting', 'recruiting_points', (r) => r.points, 'recruiting points', 1, 'high', 'The 247Sports composite score of the class signed before that season.'),
].flat();

const BY_ID = new Map(METRICS.map((each) => [each.id, each]));

/** For ids written in the code. Users' spellings go through `findMetric`. */
export function metricsById(...ids: string[]): Metric[] {
  return ids.map(metricById);
}

export function metricById(id: string): Metric {
  const found = BY_ID.get(id);
  if (!found) throw new Error(`The catalogue has no metric ${id}.`);
  return found;
}
