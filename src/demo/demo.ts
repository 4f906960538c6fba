import type { Demo } from '../kit/server/product.js';
import type { Clock } from '../kit/time.js';
import { createSampleApi } from './api.js';

export function createDemo(now: Clock): Demo {
  const answer = createSampleApi(now);
  return {
    source: 'Fictional sample league',
    notice:
      'Sample data: every school, player and result is fictional. Conferences: Big Pastry, Candy Coast, Sundae Belt.',
    fetch: async (url) => answer(url),
    // biome-ignore format: one question a line
    questions: [
      { question: 'Which Big Pastry defense was best in 2024?', tool: 'cfb_getConferenceStats', args: { conference: 'big pastry', year: 2024, sort_by: 'defensive EPA', metrics: ['def_epa', 'def_havoc'] } },
      { question: 'Have the Snaps improved?', tool: 'cfb_getTeamTrend', args: { team: 'the Snaps', start_year: 2021, end_year: 2024, metrics: ['SP+', 'points allowed'] } },
      { question: 'How did Creme Brulee do in 2024?', tool: 'cfb_getTeamGames', args: { team: 'creme brulee', year: 2024 } },
      { question: 'Who ran for the most yards?', tool: 'cfb_getPlayerStats', args: { category: 'rushing', year: 2024, limit: 5 } },
      { question: 'Who are the Otters?', tool: 'cfb_findTeam', args: { query: 'Otters' } },
      { question: 'What did all that cost?', tool: 'cfb_getBudget', args: {} },
    ],
  };
}
