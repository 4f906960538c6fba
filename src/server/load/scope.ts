import type { Call } from '../../kit/server/call.js';
import { findLeague, requireMembers, resolveConference, resolveTeam } from './names.js';
import { calendarYear, loadSeason } from './seasons.js';

/** The schools that a question about recruits, transfers or picks is limited to. */
export interface Scope {
  team?: string;
  /** The team or the conference; undefined for the whole nation. */
  name?: string;
  includes(school?: string | null): boolean;
}

/** A conference means its members in `year`, or its present ones for a class that has yet to sign. */
export async function loadScope(
  call: Call,
  args: { team?: string; conference?: string },
  year: number,
): Promise<Scope> {
  const team = await resolveTeam(call, args.team);
  const conference = await resolveConference(call, args.conference);
  if (team || !conference) return { team, name: team, includes: (school) => !team || school === team };
  const season = await loadSeason(call, Math.min(year, calendarYear(call)));
  const league = findLeague(season, conference);
  // An estimate goes on without the members, to count what is fetched next.
  const { name, has } = call.estimating ? league : requireMembers(league, season.year);
  return { name, includes: has };
}
