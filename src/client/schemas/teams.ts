import * as z from 'zod';
import { integer, maybeNumber, maybeText, name } from './fields.js';

export const teamRow = z.object({
  id: integer,
  school: name,
  mascot: maybeText,
  abbreviation: maybeText,
  alternateNames: z.array(maybeText).nullish(),
  conference: maybeText,
  /** Within the conference, such as East. */
  division: maybeText,
  classification: maybeText,
  color: maybeText,
  location: z.object({ name: maybeText, city: maybeText, state: maybeText, capacity: maybeNumber }).nullish(),
});
export type TeamRow = z.infer<typeof teamRow>;

export const pollWeekRow = z.object({
  seasonType: name,
  week: integer,
  polls: z.array(
    z.object({
      poll: name,
      ranks: z.array(
        z.object({
          rank: integer,
          school: name,
          conference: maybeText,
          firstPlaceVotes: maybeNumber,
          points: maybeNumber,
        }),
      ),
    }),
  ),
});
export type PollWeekRow = z.infer<typeof pollWeekRow>;

const school = z.object({ school: name, conference: maybeText });

export const playoffBracket = z.object({
  participants: z.array(
    z.object({
      team: school,
      seed: maybeNumber,
      committeeRank: maybeNumber,
      bidType: maybeText,
      outcome: maybeText,
      eliminatedRound: maybeText,
    }),
  ),
  rounds: z.array(
    z.object({
      name,
      order: maybeNumber,
      matchups: z.array(
        z.object({
          startDate: maybeText,
          bowlName: maybeText,
          slots: z.array(z.object({ participant: school.nullish() })),
          game: z
            .object({
              id: integer,
              completed: z.boolean(),
              homeTeam: school.nullish(),
              homePoints: maybeNumber,
              awayTeam: school.nullish(),
              awayPoints: maybeNumber,
            })
            .nullish(),
        }),
      ),
    }),
  ),
  champion: school.nullish(),
});
export type PlayoffBracket = z.infer<typeof playoffBracket>;
