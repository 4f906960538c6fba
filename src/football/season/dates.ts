import { DAY, HOUR, isoDate } from '../../kit/time.js';

const EASTERN = 'America/New_York';

/** Eastern time on a UTC clock face. US daylight time, to within the week by which older rules differed. */
function onEasternClock(time: number): number {
  const year = new Date(time).getUTCFullYear();
  const firstSunday = (month: number): number =>
    Date.UTC(year, month, 7 - new Date(Date.UTC(year, month, 7)).getUTCDay());
  const start = firstSunday(2) + 7 * DAY + 7 * HOUR;
  const end = firstSunday(10) - (year < 2007 ? 7 * DAY : 0) + 6 * HOUR;
  return time - (time >= start && time < end ? 4 : 5) * HOUR;
}

/** The date in the US, where the night belongs to the day before until 5 a.m. Eastern. */
export function footballDate(time: number): string {
  return isoDate(onEasternClock(time) - 5 * HOUR);
}

/** The date that a fan would give for a game. UTC would put every night game on the next day. */
export function gameDate(kickoff: number, season: number, homeTeam?: string): string {
  // Old games have a date but no time, stored as midnight UTC.
  if (season < 2001 && kickoff % DAY === 0) return isoDate(kickoff);
  // An unknown kickoff is stored as midnight Eastern. Only in Honolulu is that a real hour for football.
  const isPlaceholder = onEasternClock(kickoff) % DAY === 0 && homeTeam !== "Hawai'i";
  return isPlaceholder ? isoDate(onEasternClock(kickoff)) : footballDate(kickoff);
}

export function addDays(date: string, days: number): string {
  return isoDate(Date.parse(date) + days * DAY);
}

/** 0 is Sunday. */
export function weekdayOf(date: string): number {
  return new Date(date).getUTCDay();
}

/** The latest season to have begun by this date, or to be about to. */
export function seasonOn(date: string): number {
  return Number(date.slice(0, 4)) - (date.slice(5) < '08-01' ? 1 : 0);
}

const kickoffFormats = new Map<string, Intl.DateTimeFormat>();

/** Such as "Sat 7:30 PM EDT". */
export function formatKickoff(kickoff: number, timeZone = EASTERN): string {
  const options = { timeZone, weekday: 'short', hour: 'numeric', minute: '2-digit', timeZoneName: 'short' } as const;
  const format = kickoffFormats.get(timeZone) ?? new Intl.DateTimeFormat('en-US', options);
  kickoffFormats.set(timeZone, format);
  return format.format(kickoff).replace(/,?\s/g, ' ');
}
