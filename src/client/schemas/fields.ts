import * as z from 'zod';

// Fields come and go between the API's releases, so a schema requires only what says which row it is.

export const name = z.string();
export const integer = z.number();
export const maybeText = z.string().nullish();
export const maybeNumber = z.number().nullish();
export const maybeFlag = z.boolean().nullish();
export const timestamp = z.string().refine((text) => !Number.isNaN(Date.parse(text)));

/** Ids and stat values are numbers in some replies and text in others. */
export const numberOrText = z.union([z.string(), z.number()]);
