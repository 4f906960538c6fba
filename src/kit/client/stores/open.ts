import type { Log } from '../../log.js';
import type { Settings } from '../../settings/settings.js';
import { fileStore } from './file.js';
import { memoryStore } from './memory.js';
import type { Store } from './store.js';

/** The store that the settings ask for. Sample data stays in memory, so that it never meets real data. */
export async function openStore(productName: string, settings: Settings, log: Log): Promise<Store> {
  if (settings.demo || settings.cacheUrl === 'memory:') return memoryStore(settings.cacheMaxBytes);
  if (!settings.cacheUrl) return fileStore(settings.cacheDir, settings.cacheMaxBytes, log);
  const { redisStore } = await import('./redis.js');
  return redisStore(settings.cacheUrl, productName, log);
}
