import { defineConfig } from 'vitest/config';

const REDIS = 'test/**/*.redis.test.ts';

export default defineConfig({
  test: {
    projects: [
      { test: { name: 'core', include: ['test/**/*.test.ts'], exclude: [REDIS], testTimeout: 30_000 } },
      { test: { name: 'redis', include: [REDIS], testTimeout: 30_000 } },
    ],
  },
});
