import type { Unit } from '../../client/schemas/stats.js';
import { FIRST_SEASON } from '../coverage.js';
import { type MaybeNumber, ratio, round } from '../numbers.js';
import type { Source, SourceRows } from './sources.js';

export type Direction = 'high' | 'low';
export type SideOfBall = 'offense' | 'defense';

/** A value, with the plays, attempts or games behind it, and the rank that its publisher gives it, if any. */
export interface Reading {
  value: MaybeNumber;
  weight?: MaybeNumber;
  /** What was counted, for a per-game figure. */
  total?: MaybeNumber;
  publishedRank?: MaybeNumber;
}

export interface Metric {
  id: string;
  label: string;
  definition: string;
  source: Source;
  since: number;
  digits: number;
  better: Direction;
  aliases: string[];
  /** The name that it shares with its twin on the other side of the ball, and which side this is. */
  family: string;
  side?: SideOfBall;
  read(row: never): Reading;
}

/** Label, digits, which way is good, definition, then any other names. */
type About = [label: string, digits: number, better: Direction, definition: string, ...aliases: string[]];
type Read<Row> = (row: Row) => Reading | MaybeNumber;

const asReading = (result: Reading | MaybeNumber): Reading =>
  typeof result === 'object' && result ? result : { value: result };
const opposite = (better: Direction): Direction => (better === 'high' ? 'low' : 'high');

/** One metric. */
export function metric<S extends Source>(source: S, id: string, read: Read<SourceRows[S]>, ...about: About): Metric {
  const [label, digits, better, definition, ...aliases] = about;
  const since = id === 'elo' ? FIRST_SEASON.Elo : FIRST_SEASON[source];
  return {
    id,
    label,
    definition,
    source,
    since,
    digits,
    better,
    aliases,
    family: id,
    read: (row) => asReading(read(row)),
  };
}

/** `off_ID` and `def_ID`. `better` is the offense's direction; a defense's figure is what its opponents did. */
export function bothSides<S extends Source>(
  source: S,
  family: string,
  read: (row: SourceRows[S], side: SideOfBall) => Reading | MaybeNumber,
  ...about: About
): Metric[] {
  const base = metric(source, family, () => null, ...about);
  return (['offense', 'defense'] as const).map((side) => ({
    ...base,
    id: `${side.slice(0, 3)}_${family}`,
    label: `${side === 'offense' ? 'offensive' : 'defensive'} ${base.label}`,
    better: side === 'offense' ? base.better : opposite(base.better),
    side,
    read: (row) => asReading(read(row, side)),
  }));
}

/** An advanced stat. `count` is the number of plays, drives or chances that it is an average over. */
export function advanced(
  family: string,
  value: (unit: Unit) => MaybeNumber,
  count: (unit: Unit) => MaybeNumber,
  ...about: About
): Metric[] {
  // The API writes 0 where it has nothing, so a figure with no plays behind it is missing.
  const read = (unit: Unit): Reading => (count(unit) ? { value: value(unit), weight: count(unit) } : { value: null });
  return bothSides('advanced stats', family, (row, side) => read(row[side]), ...about);
}

/** A part of a whole, such as yards per game. */
export function per(part: MaybeNumber, whole: MaybeNumber): Reading {
  return { value: ratio(part, whole), weight: whole };
}

export function perGame(total: MaybeNumber, games: MaybeNumber): Reading {
  return { ...per(total, games), total };
}

/** A box-score rate. `over` names the stats whose sum divides it. */
export function boxScore(family: string, stat: string, over: string[], ...about: About): Metric[] {
  // The API credits sacks and tackles for loss to the defense that made them, and all else to the offense.
  const ownSide = ['sacks', 'tacklesForLoss'].includes(stat) ? 'defense' : 'offense';
  const read = (totals: SourceRows['box-score stats'], side: SideOfBall): Reading => {
    const of = (name: string): MaybeNumber => totals[side === ownSide ? name : `${name}Opponent`];
    if (over[0] === 'games') return perGame(of(stat), totals.games);
    return per(
      of(stat),
      over.reduce((whole, name) => whole + (of(name) ?? Number.NaN), 0),
    );
  };
  return bothSides('box-score stats', family, read, ...about);
}

/** With its trailing zeros, for sentences. */
export function formatValue({ digits }: Metric, value: MaybeNumber): string {
  return round(value, digits)?.toFixed(digits) ?? 'unknown';
}

/** Its value is already a place, so it needs no rank beside it. */
export function isRank({ id }: Metric): boolean {
  return id.endsWith('_rank');
}
