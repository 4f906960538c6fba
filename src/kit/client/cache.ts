import { Keyv } from 'keyv';
import { LRUCache } from 'lru-cache';
import { digest } from '../digest.js';
import { DAY, HOUR } from '../time.js';
import { type ApiRequest, type Parsed, parseBody } from './endpoint.js';
import type { Store } from './stores/store.js';

export interface Reply<Data> extends Parsed<Data> {
  fetchedAt: number;
  lifetime: number;
}

/** The API's own text is what is stored, so that a later release can read more fields from the same copy. */
interface Stored {
  fetchedAt: number;
  body: string;
}

/** Long past freshness, because a stale copy is the fallback when the API is down. */
const RETENTION = 730 * DAY;
/** Parsed replies held in memory, measured by the length of their JSON. */
const MAX_PARSED_BYTES = 32 * 2 ** 20;

interface Entry {
  value: Stored;
  expires?: number;
}

function headerOf({ value: { fetchedAt, body }, expires }: Entry): string {
  return JSON.stringify({ fetchedAt, expires, checksum: digest(`${fetchedAt} ${digest(body)}`) });
}

/** A header line and then the body as it came, which saves escaping megabytes of JSON inside JSON. */
function serialize(entry: Entry): string {
  return `${headerOf(entry)}\n${entry.value.body}`;
}

/** A damaged entry reads as a miss. */
function deserialize(text: string): Entry | undefined {
  try {
    const headerEnd = text.indexOf('\n');
    const { fetchedAt, expires } = JSON.parse(text.slice(0, headerEnd));
    const entry = { value: { fetchedAt, body: text.slice(headerEnd + 1) }, expires };
    return headerOf(entry) === text.slice(0, headerEnd) ? entry : undefined;
  } catch {
    return undefined;
  }
}

/** Replies by address: parsed ones in memory, over their text in a store that other processes share. */
export class ReplyCache {
  readonly #stored: Keyv<Stored>;
  readonly #parsed = new LRUCache<string, Reply<unknown>>({ max: 2000, maxSize: MAX_PARSED_BYTES });

  constructor(store: Store) {
    this.#stored = new Keyv({ store: store.replies, namespace: store.replies.namespace, useKeyPrefix: false });
    this.#stored.serialize = serialize as Keyv['serialize'];
    this.#stored.deserialize = deserialize as Keyv['deserialize'];
  }

  inMemory<Data>(url: string): Reply<Data> | undefined {
    return this.#parsed.get(url) as Reply<Data> | undefined;
  }

  /** The newest copy, however old. */
  async newest<Data>(url: string, request: ApiRequest<Data>): Promise<Reply<Data> | undefined> {
    const stored = await this.#stored.get(url).catch(() => undefined);
    const held = this.inMemory<Data>(url);
    if (!stored || (held && held.fetchedAt >= stored.fetchedAt)) return held;
    return this.#hold(url, request, stored) ?? held;
  }

  /** Keeps a reply only if it is of the expected shape. */
  async put<Data>(url: string, request: ApiRequest<Data>, fetched: Stored): Promise<Reply<Data> | undefined> {
    const reply = this.#hold(url, request, fetched);
    if (reply) await this.#stored.set(url, fetched, RETENTION);
    return reply;
  }

  #hold<Data>(url: string, request: ApiRequest<Data>, { body, fetchedAt }: Stored): Reply<Data> | undefined {
    const parsed = parseBody(request.shape, body);
    if (!parsed) return undefined;
    const lifetime = Math.min(request.lifetime(parsed.data, fetchedAt), parsed.dropped > 0 ? HOUR : Infinity);
    const reply = { ...parsed, fetchedAt, lifetime };
    this.#parsed.set(url, reply, { size: Math.min(body.length + 1, MAX_PARSED_BYTES) });
    return reply;
  }
}
