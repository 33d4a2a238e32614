import { defineConfig } from 'vitest/config';

// `--mode doors` runs the tests that need programs from outside npm.
export default defineConfig(({ mode }) => ({
  test: {
    include: [mode === 'doors' ? 'test/doors/*.doors.ts' : 'test/**/*.test.{ts,tsx}'],
    testTimeout: 120_000,
    hookTimeout: 60_000,
    maxWorkers: '100%',
  },
}));
