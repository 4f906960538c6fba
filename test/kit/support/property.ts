import fc from 'fast-check';

/** Seeded, so that a failure repeats. */
export const check = (property, numRuns = 200) => fc.assert(property, { seed: 7, numRuns });
