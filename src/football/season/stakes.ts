import { groupBy, sortBy, sum } from '../../kit/collections.js';
import { addDays, weekdayOf } from './dates.js';
import { type Game, homeMargin, involves, sidesOf } from './game.js';

// The API's `conferenceGame` is not "counts in the standings": in one season or another it is true for title games,
// Army-Navy and bowls. It is trusted only when it says that league mates met out of conference.

/** From this season the API names title games in its notes. */
const NOTES_FROM = 2022;

/** The seasons before then in which each conference played a title game, as [first, last]. */
// biome-ignore format: one conference a line
const TITLE_GAME_SEASONS: Record<string, [number, number][]> = {
  ACC: [[2005, 2021]],
  'American Athletic': [[2015, 2021]],
  'Big 12': [[1996, 2010], [2017, 2021]],
  'Big Ten': [[2011, 2021]],
  'Conference USA': [[2005, 2021]],
  'Mid-American': [[1997, 2021]],
  'Mountain West': [[2013, 2021]],
  'Pac-12': [[2011, 2021]],
  SEC: [[1992, 2021]],
  'Sun Belt': [[2018, 2019], [2021, 2021]],
  SWAC: [[1999, 2019], [2021, 2021]],
  'Western Athletic': [[1996, 1998]],
};

export function isIndependent(conference: string): boolean {
  return /independent/i.test(conference);
}

const isArmyNavy = (game: Game): boolean => involves(game, 'Army') && involves(game, 'Navy');

/** The FCS playoffs start on the Saturday after Thanksgiving, when only the SWAC and the MEAC still play on. */
function isUnmarkedFcsPlayoff({ home, season, date, source }: Game): boolean {
  if (home.division !== 'fcs' || source.seasonType !== 'regular' || /SWAC|MEAC/.test(home.conference ?? ''))
    return false;
  const earliest = `${season}-11-24`;
  return date >= addDays(earliest, 6 - weekdayOf(earliest));
}

function findTitleGame(conference: string, games: Game[]): Game | undefined {
  const named = games.find((game) => /championship/i.test(game.source.notes ?? ''));
  if (named) return named;

  const last = games.at(-1);
  // Title games come on the first weekend of December; an earlier last game is just the end of the schedule.
  if (!last || last.date < `${last.season}-11-30`) return undefined;
  const finalWeek = games.filter((game) => game.week === last.week && game.date >= addDays(last.date, -6));
  const earlier = games.filter((game) => !finalWeek.includes(game) && game.source.conferenceGame);
  const playedBy = (team: string): Game[] => earlier.filter((game) => involves(game, team));

  const seasons = TITLE_GAME_SEASONS[conference];
  if (seasons && last.season < NOTES_FROM) {
    if (!seasons.some(([first, final]) => last.season >= first && last.season <= final)) return undefined;
    // Make-up games can share the weekend; the title game is the one between the best teams.
    const form = (team: string): number => {
      const played = playedBy(team);
      return (
        sum(played, (game) => Math.sign(homeMargin(game) ?? 0) * (game.home.team === team ? 1 : -1)) /
        (played.length || 1)
      );
    };
    return sortBy(finalWeek, (game) => form(game.home.team) + form(game.away.team)).at(-1);
  }

  // Anywhere else, it is a lone December game between teams that have already played a full slate.
  if (finalWeek.length > 1 || last.season < 1992) return undefined;
  const fullSlate = Math.max(...earlier.flatMap(sidesOf).map((side) => playedBy(side.team).length));
  return sidesOf(last).every((side) => playedBy(side.team).length === fullSlate) ? last : undefined;
}

/** Marks which of a season's games, given in order of kickoff, count in the standings and which decide a title. */
export function markStakes(games: Game[]): void {
  const amongMates = games.filter(
    (game) =>
      !game.isPostseason &&
      game.home.conference === game.away.conference &&
      !isArmyNavy(game) &&
      !isUnmarkedFcsPlayoff(game),
  );
  for (const [conference, played] of groupBy(amongMates, (game) => game.home.conference)) {
    if (!conference || isIndependent(conference)) continue;
    const titleGame = findTitleGame(conference, played);
    for (const game of played)
      game.stakes = game === titleGame ? 'title' : game.source.conferenceGame ? 'league' : 'none';
  }
}
