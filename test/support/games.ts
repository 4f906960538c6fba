let id = 0;

/** A finished conference game as the API sends it. Rows given to `buildSchedule` need only what a test is about. */
export function gameRow(date, homeTeam, awayTeam, more = {}) {
  const { conference = 'SEC', division = 'fbs', ...rest } = more;
  return {
    id: ++id,
    season: Number(date.slice(0, 4)),
    week: 5,
    seasonType: 'regular',
    startDate: date.includes('T') ? date : `${date}T20:00:00Z`,
    completed: true,
    conferenceGame: true,
    homeTeam,
    awayTeam,
    homeConference: conference,
    awayConference: conference,
    homeClassification: division,
    awayClassification: division,
    homePoints: 21,
    awayPoints: 14,
    ...rest,
  };
}
