import { median } from './numbers.js';
import {
  CATEGORIES,
  type Category,
  type CategoryName,
  leadersBy,
  type PlayerStat,
  type StatLine,
} from './player-stats.js';
import { gamesIn, recordOf } from './season/records.js';
import type { Member } from './season/season.js';

export interface Board {
  name: CategoryName;
  stat: PlayerStat;
  leaders: StatLine[];
  /** Such as "minimum 182 attempts". */
  rule?: string;
}

/** Without a minimum, every rate would be led by someone with one attempt. */
export function buildBoard(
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
