// Every tool that this file exports is served.

export { compareConferences } from './compare-conferences.js';
export { compareTeams } from './compare-teams.js';
export { explainMetric } from './explain-metric.js';
export { findTeam } from './find-team.js';
export { getAdvancedStats } from './get-advanced-stats.js';
export { getBetting } from './get-betting.js';
export { getBudget } from './get-budget.js';
export { getCoach } from './get-coach.js';
export { getConferenceStats } from './get-conference-stats.js';
export { getDraftPicks } from './get-draft-picks.js';
export { getGame } from './get-game.js';
export { getHeadToHead } from './get-head-to-head.js';
export { getPlayer } from './get-player.js';
export { getPlayerStats } from './get-player-stats.js';
export { getPlayoff } from './get-playoff.js';
export { getRankings } from './get-rankings.js';
export { getRecruiting } from './get-recruiting.js';
export { getRoster } from './get-roster.js';
export { getStandings } from './get-standings.js';
export { getTeamGames } from './get-team-games.js';
export { getTeamOverview } from './get-team-overview.js';
export { getTeamStats } from './get-team-stats.js';
export { getTeamTrend } from './get-team-trend.js';
export { getTransfers } from './get-transfers.js';
export { rankTeams } from './rank-teams.js';
export { searchGames } from './search-games.js';
