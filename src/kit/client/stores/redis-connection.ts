import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { createClient, type RedisClientType } from '@keyv/redis';
import { messageOf } from '../../errors.js';
import type { Log } from '../../log.js';
import { SECOND } from '../../time.js';

const PATIENCE = 2 * SECOND;

/** A connection that keeps reconnecting, and never makes a caller wait long for a Redis that is gone or stalled. */
export class RedisConnection {
  readonly client: RedisClientType;
  readonly #firstAttempt: Promise<unknown>;
  #isDown = false;
  #stalledUntil = 0;
  #everyoneBackAt = 0;

  constructor(
    url: string,
    private readonly log: Log,
  ) {
    const socket = {
      connectTimeout: PATIENCE,
      reconnectStrategy: (tries: number) => Math.min(50 * 2 ** tries, SECOND),
    };
    this.client = createClient({ url, socket, disableOfflineQueue: true });
    this.client.on('error', (error) => this.#markDown(error));
    this.client.on('ready', () => this.#markUp());
    this.#firstAttempt = once(this.client, 'ready', { signal: AbortSignal.timeout(PATIENCE) }).catch(() => undefined);
    this.client.connect().catch((error) => this.#markDown(error));
  }

  /** Undefined when Redis cannot answer. */
  async attempt<T>(command: (client: RedisClientType) => Promise<T>): Promise<T | undefined> {
    await this.#firstAttempt;
    if (!this.client.isReady || Date.now() < this.#stalledUntil) return undefined;
    let timer: NodeJS.Timeout | undefined;
    const stalled = new Promise<never>((_, reject) => {
      timer = setTimeout(() => {
        this.#stalledUntil = Date.now() + PATIENCE;
        reject(new Error('no reply'));
      }, PATIENCE);
    });
    try {
      const result = await Promise.race([command(this.client), stalled]);
      this.#markUp();
      return result;
    } catch (error) {
      this.#markDown(error);
      return undefined;
    } finally {
      clearTimeout(timer);
    }
  }

  /** Just after an outage, waits until the other processes have had time to reconnect too. */
  async othersBack(): Promise<void> {
    const wait = this.#everyoneBackAt - Date.now();
    if (wait > 0) await sleep(wait);
  }

  async close(): Promise<void> {
    await this.#firstAttempt;
    if (this.client.isOpen) this.client.destroy();
  }

  #markDown(error: unknown): void {
    if (!this.#isDown) this.log('warn', `Redis is unavailable; using memory until it returns. ${messageOf(error)}`);
    this.#isDown = true;
  }

  #markUp(): void {
    if (!this.#isDown) return;
    this.log('info', 'Redis is back.');
    this.#everyoneBackAt = Date.now() + PATIENCE;
    this.#isDown = false;
  }
}
