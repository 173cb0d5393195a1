import { defineConfig } from 'vitest/config';

const here = import.meta.dirname;

export default defineConfig({
  resolve: {
    alias: [
      { find: /^bolide$/, replacement: `${here}/src/index.ts` },
      { find: /^bolide\/components$/, replacement: `${here}/components/index.ts` },
      { find: /^bolide\/(.+)$/, replacement: `${here}/systems/$1/index.ts` },
    ],
  },
});
