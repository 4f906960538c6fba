import * as z from 'zod';
import { integer, maybeNumber, name } from './fields.js';

const rated = z.object({ rating: maybeNumber, ranking: maybeNumber }).nullish();

export const spRow = z.object({
  team: name,
  rating: z.number().nullable(),
  ranking: maybeNumber,
  offense: rated,
  defense: rated,
  specialTeams: rated,
});
export type SpRow = z.infer<typeof spRow>;

export const fpiRow = z.object({
  team: name,
  fpi: z.number().nullable(),
  resumeRanks: z.object({ strengthOfRecord: maybeNumber, strengthOfSchedule: maybeNumber }).nullish(),
  efficiencies: z.object({ offense: maybeNumber, defense: maybeNumber }).nullish(),
});
export type FpiRow = z.infer<typeof fpiRow>;

export const srsRow = z.object({ team: name, rating: z.number().nullable() });
export type SrsRow = z.infer<typeof srsRow>;

export const coreRow = z.object({
  team: name,
  overall: z.number().nullable(),
  offense: maybeNumber,
  defense: maybeNumber,
});
export type CoreRow = z.infer<typeof coreRow>;

export const talentRow = z.object({ team: name, talent: z.number().nullable() });
export type TalentRow = z.infer<typeof talentRow>;

export const recruitingClassRow = z.object({ year: integer, team: name, rank: integer, points: maybeNumber });
export type RecruitingClassRow = z.infer<typeof recruitingClassRow>;

const total = z.object({ total: maybeNumber });

export const adjustedEpaRow = z.object({ team: name, epa: total, epaAllowed: total });
export type AdjustedEpaRow = z.infer<typeof adjustedEpaRow>;
