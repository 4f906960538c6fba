import { CodedError } from '../errors.js';
import { plural, sentences } from '../text.js';
import type { Answer, Envelope } from './answer.js';
import type { App } from './app.js';
import { withCall } from './call.js';
import { envelopeOf, prepare } from './envelope.js';
import { answerOf, findTool, readRequest } from './run.js';
import { table } from './table.js';

/**
 * What a call would cost, found by running its handler with every missing reply left empty.
 * A handler that fetches its sources before it looks at them is therefore estimated exactly.
 */
export async function estimate(
  app: App,
  name: string,
  raw?: Record<string, unknown>,
  signal?: AbortSignal,
): Promise<Answer> {
  const tool = findTool(app, name);
  const { args } = readRequest(tool, raw);
  const { wouldFetch, isFloor } = await withCall(app, { signal, estimating: true }, async (call) => {
    try {
      await answerOf(tool, args, call);
      return { wouldFetch: call.wouldFetch, isFloor: false };
    } catch (error) {
      // With everything cached the failure is real; otherwise the handler merely missed its data.
      if (call.wouldFetch.length === 0 || (error instanceof CodedError && error.code === 'INVALID_INPUT')) throw error;
      return { wouldFetch: call.wouldFetch, isFloor: true };
    }
  });
  const cap = app.settings.maxCallsPerTool;
  const calls = Math.min(wouldFetch.length, cap);
  return {
    summary: sentences(
      `${tool.name} would cost ${isFloor ? 'at least ' : ''}${plural(calls, 'API call')}.`,
      wouldFetch.length > cap && `It needs ${wouldFetch.length}, so its first answer would be partial.`,
    ),
    tables: [
      table('estimate', [tool], { tool: () => tool.name, api_calls: () => calls, at_least: () => isFloor }),
      table('requests', wouldFetch, { request: (target) => target }),
    ],
  };
}

/** The estimate in the form of any other answer. */
export function estimateEnvelope(app: App, name: string, raw?: Record<string, unknown>): Promise<Envelope> {
  return withCall(app, {}, async (call) => envelopeOf(call, prepare(call, await estimate(app, name, raw))));
}
