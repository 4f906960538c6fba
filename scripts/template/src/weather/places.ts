import type { Place } from '../client/schemas/place.js';
import { descending, present, sortBy, unique, uniqueBy } from '../kit/collections.js';
import { keyOf } from '../kit/names/normalize.js';
import { NameResolver, type Resolution } from '../kit/names/resolver.js';

/** What people say, and what the API calls it. */
const NICKNAMES: Record<string, string> = {
  NYC: 'New York, US',
  'the Big Apple': 'New York, US',
  LA: 'Los Angeles, US',
  Philly: 'Philadelphia, US',
};

/** A place this many times larger than its namesakes is the one meant. */
const DOMINANCE = 20;

export function withoutNickname(text: string): string {
  return Object.entries(NICKNAMES).find(([nickname]) => keyOf(nickname) === keyOf(text))?.[1] ?? text;
}

export function fullName({ name, admin1, country }: Place): string {
  return unique([name, admin1, country].filter(present)).join(', ');
}

/** Which of the API's fuzzy results the text means: "Paris", "Paris, Texas" or "paris us". */
export function matchPlaces(text: string, places: Place[]): Resolution<Place> {
  const largestFirst = uniqueBy(
    sortBy(
      places,
      descending((place) => place.population),
    ),
    fullName,
  );
  const entries = largestFirst.map((place) => {
    const regions = ['', place.admin1, place.country, place.country_code].filter(present);
    return { value: place, name: fullName(place), aliases: regions.map((region) => `${place.name} ${region}`) };
  });
  const { matches, suggestions } = new NameResolver(entries).resolve(text);
  const [largest = 0, next = 0] = matches.map(({ value }) => value.population);
  return { matches: largest > DOMINANCE * next ? matches.slice(0, 1) : matches, suggestions };
}
