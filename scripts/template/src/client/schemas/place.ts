import * as z from 'zod';

// The API leaves out empty fields, so only what says which place it is can be required.
export const placeRow = z.object({
  name: z.string(),
  latitude: z.number(),
  longitude: z.number(),
  timezone: z.string().optional(),
  admin1: z.string().optional(),
  country: z.string().optional(),
  country_code: z.string().optional(),
  population: z.number().optional(),
});
export type Place = z.infer<typeof placeRow>;
