import { type ParseArgsConfig, parseArgs } from 'node:util';
import { invalidInput, messageOf } from '../errors.js';
import type { App } from '../server/app.js';
import type { Product } from '../server/product.js';
import type { Environment } from '../settings/settings.js';

/** What a command is given. */
export interface Invocation {
  product: Product;
  /** The words after the command's name. */
  argv: string[];
  /** The running script, with links resolved. */
  entryFile: string;
  envFiles: string[];
  /** The environment with the `.env` files merged in. */
  env: Environment;
  /** Starts the app, which is closed when the command ends. */
  start(overrides?: Environment): Promise<App>;
}

/** Resolves to the exit code, or to nothing for success. */
export type Command = (invocation: Invocation) => Promise<number | undefined>;

type Flags = NonNullable<ParseArgsConfig['options']>;
type Parsed<F extends Flags> = ReturnType<typeof parseArgs<{ options: F; allowPositionals: true }>>;

export function parseFlags<const F extends Flags>({ argv, product }: Invocation, options: F, maxWords = 0): Parsed<F> {
  try {
    const parsed = parseArgs({ args: argv, options, allowPositionals: true });
    if (parsed.positionals.length > maxWords) throw new Error(`Unexpected word '${parsed.positionals[maxWords]}'`);
    return parsed;
  } catch (error) {
    throw invalidInput(`${messageOf(error).split('. ')[0]}. See ${product.name} --help.`);
  }
}

export function print(...lines: string[]): undefined {
  process.stdout.write(`${lines.join('\n')}\n`);
}
