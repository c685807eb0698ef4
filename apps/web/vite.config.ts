import react from '@vitejs/plugin-react';
import { defineConfig, type Plugin } from 'vite';

/** libpg-query looks for its WebAssembly in a way that a bundler cannot see. Written as a URL, it becomes an asset. */
function bundleSqlParser(): Plugin {
  const lookUp = 'locateFile("libpg-query.wasm")';
  return {
    name: 'bundle-sql-parser',
    enforce: 'pre',
    transform: {
      filter: { id: /libpg-query\/wasm\/libpg-query\.js/ },
      handler(code) {
        if (!code.includes(lookUp)) this.error('libpg-query has changed how it finds its WebAssembly.');
        return code
          .replace(lookUp, 'new URL("./libpg-query.wasm", import.meta.url).href')
          .replace(/require\("node:\w+"\)/g, 'undefined');
      },
    },
  };
}

export default defineConfig({
  plugins: [react(), bundleSqlParser()],
  worker: {
    format: 'es',
    plugins: () => [bundleSqlParser()],
    rolldownOptions: {
      // A service worker serves only the folder that it lies in, and is known by its address.
      output: {
        entryFileNames: ({ name }) => (name === 'offline.worker' ? '[name].js' : 'assets/[name]-[hash].js'),
      },
    },
  },
  optimizeDeps: {
    // Otherwise a worker's libraries are found when it first starts, and the page is reloaded.
    entries: ['index.html', 'src/**/*.worker.ts'],
    rolldownOptions: { plugins: [bundleSqlParser()] },
  },
  build: {
    // Monaco is one large chunk, loaded when a code pane is first shown.
    chunkSizeWarningLimit: 5000,
    // Libraries carry directives for React's compiler and server, which a browser bundle has no use for.
    rolldownOptions: {
      onLog: (level, log, report) => (log.code === 'MODULE_LEVEL_DIRECTIVE' ? undefined : report(level, log)),
    },
  },
});
