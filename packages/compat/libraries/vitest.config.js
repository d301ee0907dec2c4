import { defineConfig } from 'vitest/config';
import ramie from 'ramie/vite';

const unit = (name, plugins) => ({
  plugins,
  test: { name, include: ['testing-library.test.jsx'], environment: 'jsdom', globals: true },
});

export default defineConfig({
  test: {
    fileParallelism: false,
    projects: [
      {
        test: {
          name: 'browser',
          include: ['libraries.test.js'],
          testTimeout: 60_000,
          hookTimeout: 120_000,
        },
      },
      unit('react', []),
      unit('ramie', [ramie()]),
    ],
  },
});
