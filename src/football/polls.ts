import type { PollWeekRow } from '../client/schemas/teams.js';
import { sortBy } from '../kit/collections.js';
import type { Game } from './season/game.js';
import type { WeekChoice } from './season/weeks.js';

export const POLLS = {
  ap: { label: 'AP poll', source: 'AP Top 25' },
  coaches: { label: 'Coaches poll', source: 'Coaches Poll' },
  cfp: { label: 'CFP ranking', source: 'Playoff Committee Rankings' },
  fcs: { label: 'FCS Coaches poll', source: 'FCS Coaches Poll' },
} as const;

export type PollName = keyof typeof POLLS;

export type PollEntry = PollWeekRow['polls'][number]['ranks'][number];

/** Week N's poll comes out before week N's games, so week 1 is the preseason poll. */
export interface Poll {
  week: number | 'final';
  entries: PollEntry[];
}

/** One poll's releases in order, each sorted by rank. */
export function releasesOf(rows: PollWeekRow[], name: PollName): Poll[] {
  const releases = rows.flatMap((row): Poll[] => {
    const entries = row.polls.find(({ poll }) => poll === POLLS[name].source)?.ranks ?? [];
    const isFinal = row.seasonType === 'postseason';
    // The committee never ranks after the bowls; what the API files there can be a copy of the AP poll.
    if (entries.length === 0 || (isFinal ? name === 'cfp' : row.seasonType !== 'regular')) return [];
    return [
      {
        week: isFinal ? 'final' : row.week,
        entries: sortBy(
          entries,
          (entry) => entry.rank,
          (entry) => entry.school,
        ),
      },
    ];
  });
  return sortBy(releases, ({ week }) => (week === 'final' ? Infinity : week));
}

export function releaseName({ week }: Poll): string {
  return week === 'final' ? 'final' : week === 1 ? 'preseason' : `week ${week}`;
}

export function rankIn(poll: Poll | undefined, team: string): number | null {
  return poll?.entries.find((entry) => entry.school === team)?.rank ?? null;
}

/** The poll in force at kickoff; for a game still to come, the latest. */
export function pollAt(releases: Poll[], game: Game): Poll | undefined {
  const week = game.week === null ? Infinity : Math.max(1, game.week);
  const poll = releases.findLast((release) => release.week !== 'final' && release.week <= week);
  // A gap in the polls must not lend September's ranks to November's results.
  const isCurrent =
    Number(poll?.week) >= Math.min(week - 1, 13) || (game.isPostseason && releases.at(-1)?.week === 'final');
  return isCurrent || !game.isFinal ? poll : undefined;
}

export function pickRelease(releases: Poll[], week: WeekChoice | undefined, name: PollName): Poll | undefined {
  if (!week) return releases.at(-1);
  // The committee's last word is its selection ranking, which comes before the bowls.
  if (week === 'postseason')
    return releases.findLast((release) => release.week === 'final' || (name === 'cfp' && release.week >= 15));
  if (week !== 'preseason' && 'offset' in week) return releases[releases.length - 1 + week.offset];
  return releases.find((release) => release.week === (week === 'preseason' ? 1 : Math.max(1, week.number)));
}
