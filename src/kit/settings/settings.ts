import { homedir } from 'node:os';
import { resolve } from 'node:path';
import envPaths from 'env-paths';
import { invalidInput } from '../errors.js';
import { LOG_LEVELS } from '../log.js';

export type Environment = Record<string, string | undefined>;

/** What a product tells the kit about its settings. */
export interface SettingsProfile {
  name: string;
  /** `ACME` makes the variables `ACME_API_KEY`, `ACME_BASE_URL` and so on. */
  envPrefix: string;
  /** Other variables that may hold the key. */
  keyVariables?: string[];
  tools: readonly { category: string }[];
}

/** A bundle host passes an option left blank as its own placeholder. */
export function isUnset(value: string | undefined): value is undefined {
  return value === undefined || /^\s*(\$\{[^}]*\})?\s*$/.test(value);
}

/** People paste keys with quotes, a newline or "Bearer ". */
export function cleanSecret(text: string): string {
  const unquote = (value: string): string => value.replace(/^[\s"'“”‘’]+|[\s"'“”‘’]+$/g, '');
  return unquote(unquote(text).replace(/^bearer(\s+|$)/i, ''));
}

/** How to read one kind of value; `read` gives undefined for text that is not of that kind. */
interface Kind<T> {
  expected: string;
  read(text: string): T | undefined;
}

const secret: Kind<string> = {
  expected: 'one word of printable ASCII; copy it again',
  read: (text) => /^[\x21-\x7e]*$/.exec(cleanSecret(text))?.[0],
};

const flag: Kind<boolean> = {
  expected: 'true or false',
  read: (text) => (/^(1|true|yes|on)$/i.test(text) ? true : /^(0|false|no|off)$/i.test(text) ? false : undefined),
};

const wholeNumber = (least: number): Kind<number> => ({
  expected: `a whole number, ${least} or more`,
  read(text) {
    const value = /^(\d{1,9}|\d{1,3}([,_]\d{3}){1,2})$/.test(text) ? Number(text.replace(/\D/g, '')) : -1;
    return value >= least ? value : undefined;
  },
});

const oneOf = <T extends string>(choices: readonly T[]): Kind<T> => ({
  expected: `one of ${choices.join(', ')}`,
  read: (text) => choices.find((choice) => choice === text.toLowerCase()),
});

const words = (text: string): string[] => text.toLowerCase().match(/[^\s,]+/g) ?? [];

const someOf = (choices: string[]): Kind<string[]> => ({
  expected: `all, or a comma-separated list from ${choices.join(', ')}`,
  read(text) {
    const chosen = words(text).flatMap((word) => (word === 'all' ? choices : word));
    return chosen.length > 0 && chosen.every((word) => choices.includes(word)) ? chosen : undefined;
  },
});

const webAddress: Kind<string> = {
  expected: 'an http or https address with no password or query',
  read: (text) => (/^https?:\/\/[^@?#]+$/i.test(text) && URL.canParse(text) ? text.replace(/\/+$/, '') : undefined),
};

const storeAddress: Kind<string> = {
  expected: 'memory: or redis://host:port',
  read: (text) =>
    /^memory:?$/.test(text) ? 'memory:' : /^rediss?:\/\/./.test(text) && URL.canParse(text) ? text : undefined,
};

const folder: Kind<string> = { expected: 'a folder', read: (text) => resolve(text.replace(/^~(?=$|[\\/])/, homedir)) };

const timeZone: Kind<string> = {
  expected: 'a time zone such as America/Chicago',
  read(text) {
    try {
      return new Intl.DateTimeFormat('en-US', { timeZone: text }).resolvedOptions().timeZone;
    } catch {
      return undefined;
    }
  },
};

export interface Settings {
  /** The full name of a variable, for messages. */
  variable(suffix: string): string;
  apiKey?: string;
  baseUrl?: string;
  cacheDir: string;
  cacheUrl?: string;
  cacheMaxBytes: number;
  monthlyBudget?: number;
  maxCallsPerTool: number;
  timeoutMs: number;
  offline: boolean;
  demo: boolean;
  toolsets?: string[];
  timeZone?: string;
  httpToken?: string;
  httpAllowedHosts: string[];
  httpRateLimit: number;
  logLevel: (typeof LOG_LEVELS)[number];
}

/** Reads every setting, and names all the bad ones at once. Their values are never repeated: some are secrets. */
export function readSettings(profile: SettingsProfile, env: Environment): Settings {
  const problems: string[] = [];
  const variable = (suffix: string): string => `${profile.envPrefix}_${suffix}`;

  function read<T>(suffix: string, kind: Kind<T>, otherNames: string[] = []): T | undefined {
    const name = [variable(suffix), ...otherNames].find((candidate) => !isUnset(env[candidate]));
    if (!name) return undefined;
    const value = kind.read(env[name]?.trim() ?? '');
    if (value === undefined) problems.push(`${name} must be ${kind.expected}.`);
    return value;
  }

  const settings: Settings = {
    variable,
    apiKey: read('API_KEY', secret, profile.keyVariables) || undefined,
    baseUrl: read('BASE_URL', webAddress),
    cacheDir: read('CACHE_DIR', folder) ?? envPaths(profile.name, { suffix: '' }).cache,
    cacheUrl: read('CACHE_URL', storeAddress),
    cacheMaxBytes: (read('CACHE_MAX_MB', wholeNumber(1)) ?? 500) * 2 ** 20,
    monthlyBudget: read('MONTHLY_BUDGET', wholeNumber(0)),
    maxCallsPerTool: read('MAX_CALLS_PER_TOOL', wholeNumber(1)) ?? 25,
    timeoutMs: read('TIMEOUT_MS', wholeNumber(1)) ?? 25_000,
    offline: read('OFFLINE', flag) ?? false,
    demo: read('DEMO', flag) ?? false,
    toolsets: read('TOOLSETS', someOf([...new Set(profile.tools.map((tool) => tool.category))])),
    timeZone: read('TIMEZONE', timeZone),
    httpToken: read('HTTP_TOKEN', secret) || undefined,
    httpAllowedHosts: read('HTTP_ALLOWED_HOSTS', { expected: 'host names', read: words }) ?? [],
    httpRateLimit: read('HTTP_RATE_LIMIT', wholeNumber(1)) ?? 1200,
    logLevel: read('LOG_LEVEL', oneOf(LOG_LEVELS)) ?? 'info',
  };
  if (problems.length > 0) throw invalidInput(problems.join(' '));
  return settings;
}
