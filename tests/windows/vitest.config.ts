import { defineConfig } from 'vitest/config';
import everywhere from '../vitest.config.ts';

export default defineConfig({
  test: {
    ...everywhere.test,
    include: ['{unit,model,windows}/**/*.test.ts'],
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});
