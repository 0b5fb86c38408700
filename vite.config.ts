import path from 'node:path';
import react from '@vitejs/plugin-react';
import { defineConfig, type EnvironmentOptions, type Plugin } from 'vite';

const fromRoot = (file: string): string => path.resolve(import.meta.dirname, file);
const outDir = (name: string): string => path.resolve(fromRoot(process.env.ASHGATE_OUT_DIR ?? 'dist'), name);

// The package's own dependencies: native code, or tools that read their own files.
const external = ['electron', 'keytar', 'original-fs', 'electron-builder', '@electron/get', 'ssh2'];

/** One CommonJS bundle for Node: it loads faster than a tree of modules, and a sandboxed preload must be one. */
function nodeBundle(folder: string, name: string, entry: string, banner = ''): EnvironmentOptions {
  return {
    consumer: 'server',
    resolve: { noExternal: true, external },
    build: {
      outDir: outDir(folder),
      emptyOutDir: true,
      copyPublicDir: false,
      target: 'node20',
      minify: true,
      license: { fileName: 'licenses.md' },
      rolldownOptions: {
        input: { [name]: fromRoot(entry) },
        external,
        output: {
          format: 'cjs',
          entryFileNames: '[name].cjs',
          chunkFileNames: '[name]-[hash].cjs',
          postBanner: banner,
          dynamicImportInCjs: false,
        },
      },
    },
  };
}

/** electron-store loads these for its schema, migration and encryption options, which Ashgate does not use. */
const dropUnusedStoreFeatures: Plugin = {
  name: 'drop-unused-store-features',
  enforce: 'pre',
  resolveId: (source, importer) =>
    importer?.includes('/node_modules/conf/') && /^(ajv|semver|node:crypto)/.test(source) ? '\0unused' : undefined,
  load: (id) => (id === '\0unused' ? 'export default {}; export const Ajv2020 = undefined;' : undefined),
};

/** `electron .` imports its entry as a module, which scans the whole file for exports. A one-line entry spares that. */
const oneLineEntry: Plugin = {
  name: 'one-line-entry',
  applyToEnvironment: ({ name }) => name === 'main',
  generateBundle() {
    this.emitFile({ type: 'asset', fileName: 'index.cjs', source: "require('./main.cjs');\n" });
  },
};

/** Hot reload needs inline scripts and a socket, which the built page's policy forbids. */
const relaxPolicyForHotReload: Plugin = {
  name: 'relax-policy-for-hot-reload',
  apply: 'serve',
  transformIndexHtml: (html) => html.replace(/<meta\s+http-equiv="Content-Security-Policy"[^>]*>/, ''),
};

export default defineConfig(() => ({
  root: fromRoot('renderer'),
  base: './',
  plugins: [react(), dropUnusedStoreFeatures, oneLineEntry, relaxPolicyForHotReload],
  builder: {},
  environments: {
    client: {
      build: {
        outDir: outDir('renderer'),
        emptyOutDir: true,
        target: 'chrome130',
        modulePreload: false,
        chunkSizeWarningLimit: 700,
        license: { fileName: 'licenses.md' },
      },
    },
    main: nodeBundle('electron', 'main', 'electron/main.ts'),
    preload: nodeBundle('preload', 'preload', 'electron/shell/preload.ts'),
    cli: nodeBundle('cli', 'ashgate', 'operator/main.ts', '#!/usr/bin/env node'),
  },
}));
