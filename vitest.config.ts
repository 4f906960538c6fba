import { defineConfig, type TestProjectInlineConfiguration } from 'vitest/config';

/** The suites that need something beyond `npm install`, each with an `npm run test:NAME` of its own. */
const SEPARATE = {
  replay: 'test/replay/**/*.test.ts',
  redis: 'test/**/*.redis.test.ts',
  view: 'test/view/**/*.test.ts',
  package: 'test/package/**/*.test.ts',
  interop: 'test/interop/**/*.test.ts',
  live: 'test/live/**/*.test.ts',
};

function suite(name: string, include: string, exclude: string[] = []): TestProjectInlineConfiguration {
  return {
    test: {
      name,
      include: [include],
      exclude,
      testTimeout: 120_000,
      hookTimeout: 120_000,
      expect: { poll: { timeout: 20_000 } },
    },
  };
}

export default defineConfig({
  test: {
    projects: [
      suite('core', 'test/**/*.test.ts', Object.values(SEPARATE)),
      ...Object.entries(SEPARATE).map(([name, include]) => suite(name, include)),
    ],
  },
});
