import { range, sum } from '../../kit/collections.js';
import { seeded } from './random.js';
import { type School, strengthOf } from './schools.js';

export interface Drive {
  offense: School;
  number: number;
  quarter: number;
  yardsToGoal: number;
  plays: number;
  yards: number;
  result: 'TD' | 'FG' | 'PUNT' | 'INT' | 'FUMBLE';
  points: number;
  byAir: boolean;
}

const DRIVES = 24;

/** A game, drive by drive. Every score and stat in the league follows from these. */
export function playGame(id: number, year: number, home: School, away: School): Drive[] {
  const random = seeded('game', id);
  const edges = [
    [away, home],
    [home, away],
  ].map(([us = home, them = home]) => strengthOf(us, year).offense - strengthOf(them, year).defense);
  const drives = range(0, DRIVES - 1).map((at): Drive => {
    const luck = random.next() + (edges[at % 2] ?? 0) / 75;
    const result =
      luck > 0.73 ? 'TD' : luck > 0.61 ? 'FG' : luck > 0.1 ? 'PUNT' : random.pick(['INT', 'FUMBLE'] as const);
    const yardsToGoal = random.between(55, 85);
    const yards =
      result === 'TD' ? yardsToGoal : result === 'FG' ? yardsToGoal - random.between(5, 28) : random.between(0, 25);
    const points = result === 'TD' ? 7 : result === 'FG' ? 3 : 0;
    const plays = 3 + Math.floor(yards / random.between(8, 14));
    return {
      offense: at % 2 ? home : away,
      number: at + 1,
      quarter: 1 + Math.floor(at / 6),
      yardsToGoal,
      plays,
      yards,
      result,
      points,
      byAir: random.next() < 0.55,
    };
  });
  if (scoreOf(drives, home) === scoreOf(drives, away)) {
    const offense = random.pick([home, away]);
    drives.push({
      offense,
      number: DRIVES + 1,
      quarter: 5,
      yardsToGoal: 25,
      plays: 4,
      yards: 6,
      result: 'FG',
      points: 3,
      byAir: false,
    });
  }
  return drives;
}

export function scoreOf(drives: Drive[], school: School): number {
  return sum(drives, (drive) => (drive.offense.id === school.id ? drive.points : 0));
}

/** What a drive added to the points that an average one scores. */
export function epaOf(drive: Drive): number {
  return drive.points - 1.3 - (drive.result === 'INT' || drive.result === 'FUMBLE' ? 2 : 0);
}

/** An offense's totals over any set of its drives, under the API's names. */
export function boxOf(drives: Drive[]): Record<string, number> {
  const total = (amount: (drive: Drive) => number | boolean): number => sum(drives, (drive) => Number(amount(drive)));
  const passes = (drive: Drive): number => Math.round(drive.plays * (drive.byAir ? 0.6 : 0.3));
  const airYards = (drive: Drive): number => Math.round(drive.yards * (drive.byAir ? 0.75 : 0.35));
  return {
    totalYards: total((drive) => drive.yards),
    netPassingYards: total(airYards),
    rushingYards: total((drive) => drive.yards - airYards(drive)),
    passAttempts: total(passes),
    passCompletions: total((drive) => Math.round(passes(drive) * (drive.points ? 0.7 : 0.45))),
    rushingAttempts: total((drive) => drive.plays - passes(drive)),
    passingTDs: total((drive) => drive.result === 'TD' && drive.byAir),
    rushingTDs: total((drive) => drive.result === 'TD' && !drive.byAir),
    firstDowns: total((drive) => Math.floor(drive.yards / 16)),
    thirdDowns: total((drive) => Math.floor(drive.yards / 45) + Number(drive.result !== 'TD')),
    thirdDownConversions: total((drive) => Math.floor(drive.yards / 45)),
    fourthDowns: total((drive) => drive.yards % 9 === 0),
    fourthDownConversions: total((drive) => drive.yards % 9 === 0 && drive.points > 0),
    interceptions: total((drive) => drive.result === 'INT'),
    turnovers: total((drive) => drive.result === 'INT' || drive.result === 'FUMBLE'),
    penalties: total((drive) => drive.yardsToGoal % 2),
    penaltyYards: total((drive) => (drive.yardsToGoal % 2) * 9),
    possessionTime: total((drive) => drive.plays * 27),
  };
}

/** A defense's totals over the drives that it faced. */
export function stopsOf(drives: Drive[]): { sacks: number; tacklesForLoss: number } {
  const stalledWithin = (yards: number): number => drives.filter((drive) => drive.yards < yards).length;
  return { sacks: stalledWithin(7), tacklesForLoss: stalledWithin(18) };
}
