import { keyOf } from '../kit/names/normalize.js';

/** Rosters, recruiting and the portal each have their own codes, so a position stands for all that it covers. */
// biome-ignore format: one position a line
const POSITIONS: Record<string, { covers?: string[]; words: string[] }> = {
  QB: { covers: ['PRO', 'DUAL'], words: ['quarterback'] },
  RB: { covers: ['APB', 'FB'], words: ['running back', 'tailback', 'halfback', 'HB'] },
  FB: { words: ['fullback'] },
  WR: { words: ['wide receiver', 'receiver', 'wideout'] },
  TE: { words: ['tight end'] },
  OL: { covers: ['OT', 'IOL', 'OG', 'OC', 'G', 'C'], words: ['offensive line', 'offensive lineman', 'offensive linemen', 'o-line'] },
  OT: { words: ['offensive tackle'] },
  IOL: { covers: ['OG', 'OC', 'G', 'C'], words: ['guard', 'center', 'OG', 'OC', 'G', 'C'] },
  DL: { covers: ['DT', 'NT', 'DE', 'EDGE', 'SDE', 'WDE'], words: ['defensive line', 'defensive lineman', 'defensive linemen', 'd-line'] },
  DT: { covers: ['NT'], words: ['defensive tackle', 'NT'] },
  EDGE: { covers: ['DE', 'SDE', 'WDE'], words: ['defensive end', 'edge rusher', 'DE'] },
  LB: { covers: ['ILB', 'OLB'], words: ['linebacker', 'ILB', 'OLB'] },
  DB: { covers: ['CB', 'S'], words: ['defensive back', 'secondary'] },
  CB: { words: ['cornerback', 'corner'] },
  S: { words: ['safety', 'safeties'] },
  K: { covers: ['PK'], words: ['kicker', 'place kicker', 'PK'] },
  P: { words: ['punter'] },
  LS: { words: ['long snapper'] },
  ATH: { words: ['athlete'] },
};

export const POSITION_CODES = Object.keys(POSITIONS);

export function findPosition(text: string): string | undefined {
  const keys = [keyOf(text), keyOf(text).replace(/s$/, '')];
  return POSITION_CODES.find((code) =>
    [code, ...(POSITIONS[code]?.words ?? [])].some((word) => keys.includes(keyOf(word))),
  );
}

/** True for everyone when no position is wanted. */
export function playsAt(wanted: string | undefined, position?: string | null): boolean {
  return !wanted || position === wanted || (POSITIONS[wanted]?.covers?.includes(position ?? '') ?? false);
}

/** Inches as "6-4". */
export function formatHeight(inches?: number | null): string | null {
  return inches ? `${Math.floor(Math.round(inches) / 12)}-${Math.round(inches) % 12}` : null;
}
