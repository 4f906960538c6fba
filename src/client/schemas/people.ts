import * as z from 'zod';
import { integer, maybeNumber, maybeText, name, numberOrText, record } from './fields.js';

export const playerStatRow = record(() => ({
  playerId: numberOrText,
  player: name,
  position: maybeText,
  team: name,
  category: name,
  statType: name,
  stat: numberOrText.nullable(),
}));
export type PlayerStatRow = z.infer<typeof playerStatRow>;

const build = { position: maybeText, height: maybeNumber, weight: maybeNumber };

export const playerSearchRow = record(() => ({
  id: numberOrText,
  name,
  /** The latest school, whatever year was asked for. */
  team: name,
  ...build,
  jersey: maybeNumber,
  hometown: maybeText,
  teamStints: z.array(z.object({ team: name, startYear: maybeNumber, endYear: maybeNumber })).nullish(),
}));
export type PlayerSearchRow = z.infer<typeof playerSearchRow>;

export const rosterRow = record(() => ({
  id: numberOrText,
  team: name,
  firstName: maybeText,
  lastName: maybeText,
  ...build,
  jersey: maybeNumber,
  /** The class, or the season when the class is unknown. */
  year: maybeNumber,
  homeCity: maybeText,
  homeState: maybeText,
}));
export type RosterRow = z.infer<typeof rosterRow>;

const byPlayType = { pass: maybeNumber, rush: maybeNumber };

export const usageRow = record(() => ({ id: numberOrText, usage: z.object({ overall: maybeNumber, ...byPlayType }) }));

export const playerEpaRow = record(() => ({
  id: numberOrText,
  averagePPA: z.object({ all: maybeNumber, ...byPlayType }),
  totalPPA: z.object({ all: maybeNumber, ...byPlayType }).nullish(),
}));

export const returningRow = record(() => ({
  team: name,
  percentPPA: z.number().nullable(),
  percentPassingPPA: maybeNumber,
  percentReceivingPPA: maybeNumber,
  percentRushingPPA: maybeNumber,
  usage: maybeNumber,
}));

export const transferRow = record(() => ({
  firstName: maybeText,
  lastName: maybeText,
  position: maybeText,
  origin: z.string().nullable(),
  destination: maybeText,
  transferDate: maybeText,
  rating: maybeNumber,
  stars: maybeNumber,
  eligibility: maybeText,
}));
export type TransferRow = z.infer<typeof transferRow>;

export const recruitRow = record(() => ({
  name,
  year: integer,
  ...build,
  ranking: maybeNumber,
  stars: maybeNumber,
  rating: maybeNumber,
  committedTo: maybeText,
  school: maybeText,
  city: maybeText,
  stateProvince: maybeText,
}));
export type RecruitRow = z.infer<typeof recruitRow>;

export const draftPickRow = record(() => ({
  name,
  overall: integer,
  round: integer,
  position: maybeText,
  collegeTeam: maybeText,
  collegeConference: maybeText,
  nflTeam: maybeText,
}));

export const coachRow = record(() => ({
  id: maybeNumber,
  firstName: name,
  lastName: name,
  seasons: z.array(
    z.object({
      year: integer,
      school: name,
      wins: integer,
      losses: integer,
      ties: maybeNumber,
      postseasonRank: maybeNumber,
      spOverall: maybeNumber,
    }),
  ),
}));
export type CoachRow = z.infer<typeof coachRow>;
