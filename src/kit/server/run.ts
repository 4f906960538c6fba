import { CodedError, invalidInput } from '../errors.js';
import { keyOf } from '../names/normalize.js';
import { quote, shorten } from '../text.js';
import { type Answer, type Envelope, NoData } from './answer.js';
import type { App } from './app.js';
import { parseArguments } from './arguments.js';
import { type Call, type CallOptions, withCall } from './call.js';
import { decodeCursor } from './cursor.js';
import { envelopeOf, prepare } from './envelope.js';
import type { PageRequest } from './paging.js';
import { MAX_ROWS, type Tool } from './tool.js';

export type Outcome = { envelope: Envelope; view?: object; error?: undefined } | { error: CodedError };

type Arguments = Record<string, unknown>;

/** By its name, with or without the prefix, or by a former name. */
export function findTool(
  { product, tools, settings }: Pick<App, 'product' | 'tools' | 'settings'>,
  name: string,
): Tool {
  const key = keyOf(name.slice(0, 100));
  const isCalled = (tool: Tool): boolean =>
    [tool.name, tool.name.slice(product.toolPrefix.length), ...(tool.formerNames ?? [])].map(keyOf).includes(key);
  const tool = product.tools.find((each) => each.name === name) ?? product.tools.find(isCalled);
  if (!tool)
    throw invalidInput(`No tool is called ${quote(name)}. Tools: ${tools.map((each) => each.name).join(', ')}.`);
  if (tools.includes(tool)) return tool;
  throw invalidInput(
    `${tool.name} is switched off. Add ${tool.category} to ${settings.variable('TOOLSETS')} to use it.`,
  );
}

/** Parts the handler's own arguments from those that choose a page. */
export function readRequest(tool: Tool, raw?: Arguments): { args: Arguments; page: PageRequest } {
  const { limit, cursor, columns, ...args } = parseArguments(tool.schema, raw);
  const question = tool.pageSize ? [tool.name, args] : undefined;
  const offset = typeof cursor === 'string' ? decodeCursor(question, cursor) : 0;
  return {
    args,
    page: { question, offset, limit: Number(limit ?? tool.pageSize ?? MAX_ROWS), columns: columns as string[] },
  };
}

export async function answerOf(tool: Tool, args: Arguments, call: Call): Promise<Answer> {
  try {
    return await tool.run(args, call);
  } catch (error) {
    if (!(error instanceof NoData)) throw error;
    call.note('NO_DATA', error.advice);
    return { summary: error.message, tables: [] };
  } finally {
    // A fetch under way is paid for: let it reach the cache and the count, even if the answer did not need it.
    await call.settled();
  }
}

/** A bug's details go to the log, never to the caller. */
export function toCodedError({ log }: Pick<App, 'log'>, error: unknown): CodedError {
  if (error instanceof CodedError) return error;
  log('error', 'Unexpected failure', { detail: error instanceof Error ? error.stack : String(error) });
  return new CodedError('INTERNAL', 'Something went wrong in the server. Its log has the details; please report them.');
}

/** A question's whole path: arguments, handler, page, envelope. It never throws. */
export function runTool(app: App, name: string, raw?: Arguments, options: CallOptions = {}): Promise<Outcome> {
  const started = performance.now();
  return withCall(app, options, async (call) => {
    let outcome: Outcome;
    try {
      const tool = findTool(app, name);
      const { args, page } = readRequest(tool, raw);
      const prepared = await app.recent.get([tool.name, args, page], call, async () =>
        prepare(call, await answerOf(tool, args, call), page),
      );
      outcome = { envelope: await envelopeOf(call, prepared), view: prepared.view };
    } catch (error) {
      outcome = { error: toCodedError(app, error) };
    }
    const ms = Math.round(performance.now() - started);
    const fields = { tool: shorten(name, 60), ms, api_calls: call.apiCalls, outcome: outcome.error?.code ?? 'ok' };
    app.log(options.logAs ?? 'debug', 'call', fields);
    return outcome;
  });
}
