import { round } from '../numbers.js';
import type { Metric } from './metric.js';
import type { SeasonStats } from './season-stats.js';

export interface Point {
  year: number;
  value: number;
}

export interface Change {
  metric: Metric;
  from: Point;
  to: Point;
  change: number | null;
  verdict: Verdict;
  /** Between the last two seasons with a figure. */
  latestVerdict: Verdict;
}

type Verdict = 'improved' | 'worsened' | 'unchanged';

function verdictOf(metric: Metric, from: Point, to: Point): Verdict {
  if (from.value === to.value) return 'unchanged';
  return to.value > from.value === (metric.better === 'high') ? 'improved' : 'worsened';
}

/** From the first season with a figure to the last. Undefined with fewer than two. */
export function changeIn(
  metric: Metric,
  team: string,
  seasons: { year: number; stats: SeasonStats }[],
): Change | undefined {
  const points = seasons.flatMap(({ year, stats }) => {
    const value = stats.value(metric, team);
    return value === null ? [] : [{ year, value }];
  });
  const [from, previous, to] = [points[0], points.at(-2), points.at(-1)];
  if (!from || !previous || !to) return undefined;
  const change = round(to.value - from.value, metric.digits);
  return {
    metric,
    from,
    to,
    change,
    verdict: verdictOf(metric, from, to),
    latestVerdict: verdictOf(metric, previous, to),
  };
}
