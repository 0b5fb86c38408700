import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    root: import.meta.dirname,
    include: ['{unit,model}/**/*.test.ts'],
    setupFiles: ['support/seed.ts'],
    testTimeout: 30_000,
    maxWorkers: 2,
  },
});
