import type * as z from 'zod';

export type Query = Record<string, string | number | boolean | undefined>;

export interface Parsed<Data> {
  data: Data;
  /** Rows left out because they were malformed. */
  dropped: number;
}

/** How to read a reply. */
export interface Shape<Data> {
  /** Undefined when the reply is not of this shape at all. */
  parse(json: unknown): Parsed<Data> | undefined;
  /** What "nothing there" reads as: a 204, a 404 for one object, or a reply that an estimate did not fetch. */
  empty: Data;
}

/**
 * A list: the whole reply, or its field `under`, which an API may leave out when the list is empty.
 * One bad row costs that row alone, but a list with no good row is a wrong reply.
 */
export function listOfRows<Row>(row: z.ZodType<Row>, under?: string): Shape<Row[]> {
  return {
    empty: [],
    parse(reply) {
      const json = under && reply?.constructor === Object ? (Object(reply)[under] ?? []) : reply;
      if (!Array.isArray(json)) return undefined;
      const data: Row[] = [];
      for (const item of json) {
        const result = row.safeParse(item);
        if (result.success) data.push(result.data);
      }
      return data.length === 0 && json.length > 0 ? undefined : { data, dropped: json.length - data.length };
    },
  };
}

/** One object, or null when the API has none. */
export function oneObject<Data>(schema: z.ZodType<Data>): Shape<Data | null> {
  return {
    empty: null,
    parse(json) {
      const result = schema.safeParse(json);
      return result.success ? { data: result.data, dropped: 0 } : undefined;
    },
  };
}

export interface Fetched<Q, Data> {
  query: Q;
  data: Data;
  fetchedAt: number;
}

export interface Endpoint<Q, Data> {
  path: string;
  /** Names the data in notes, such as "betting lines". */
  label: string;
  shape: Shape<Data>;
  /** How long a reply stays fresh, in milliseconds. */
  lifetime(fetched: Fetched<Q, NoInfer<Data>>): number;
  /** For a route on another host than the API's usual one. */
  baseUrl?: string;
  /** The paid tier it needs. */
  tier?: number;
  /** It serves to read names, so its age is not that of an answer's figures. */
  isDirectory?: boolean;
  /** It does not count against the quota. */
  free?: boolean;
}

/** One question to the API, not yet asked. */
export interface ApiRequest<Data> extends Omit<Endpoint<never, Data>, 'lifetime'> {
  /** The path and its query, in one spelling, so that it can key the cache. */
  target: string;
  lifetime(data: Data, fetchedAt: number): number;
}

/** Declares a route. The result turns a query into a request for `call.get`. */
export function defineEndpoint<Q extends Query, Data>(endpoint: Endpoint<Q, Data>): (query: Q) => ApiRequest<Data> {
  return (query) => {
    const given = Object.entries(query).filter(([, value]) => value !== undefined);
    const search = new URLSearchParams(given.map(([name, value]) => [name, String(value)]));
    search.sort();
    return {
      ...endpoint,
      target: search.size > 0 ? `${endpoint.path}?${search}` : endpoint.path,
      lifetime: (data, fetchedAt) => endpoint.lifetime({ query, data, fetchedAt }),
    };
  };
}

/** Undefined when the text is not JSON of that shape. */
export function parseBody<Data>(shape: Shape<Data>, body: string): Parsed<Data> | undefined {
  if (body === '') return { data: shape.empty, dropped: 0 };
  try {
    return shape.parse(JSON.parse(body));
  } catch {
    return undefined;
  }
}
