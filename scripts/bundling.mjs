import { relative } from 'node:path';

/** Ink imports React's developer tools, which a release never starts. */
const withoutDevTools = {
  name: 'without-dev-tools',
  setup(bundler) {
    bundler.onResolve({ filter: /^react-devtools-core$/ }, ({ path }) => ({ path, namespace: 'stub' }));
    bundler.onLoad({ filter: /./, namespace: 'stub' }, () => ({ contents: 'export default {}' }));
  },
};

/** string-width spends a fifth of our start-up building emoji patterns, so it is loaded when text first needs it. */
const lazyStringWidth = {
  name: 'lazy-string-width',
  setup(bundler) {
    bundler.onResolve({ filter: /^string-width$/ }, async ({ path, resolveDir, kind, pluginData }) => {
      if (pluginData) return undefined;
      const real = await bundler.resolve(path, { resolveDir, kind, pluginData: true });
      return { path: `./${relative('.', real.path).replaceAll('\\', '/')}`, namespace: 'lazy' };
    });
    bundler.onLoad({ filter: /./, namespace: 'lazy' }, ({ path }) => ({
      resolveDir: '.',
      contents: `export default (text, options) =>
        /^[ -~]*$/.test(text) ? text.length : require(${JSON.stringify(path)}).default(text, options);`,
    }));
  },
};

export const production = { bundle: true, define: { 'process.env.NODE_ENV': '"production"' }, logLevel: 'warning' };

export const forNode = {
  ...production,
  // Ink's layout engine would load Node's whole HTTP client to decode its own inlined WebAssembly.
  define: { ...production.define, fetch: 'undefined', __dirname: '"."' },
  platform: 'node',
  format: 'esm',
  target: 'node20',
  // As literals, the large Unicode patterns of Ink's text measuring are each parsed twice at start-up.
  supported: { 'regexp-set-notation': false, 'regexp-unicode-property-escapes': false },
  // Optional native speed-ups of ssh2 and ws, which both do without. Leaving them out means no compiler is needed.
  external: ['cpu-features', '*.node', 'bufferutil', 'utf-8-validate'],
  // jsonc-parser's main entry loads its parts in a way that cannot be bundled.
  alias: { 'jsonc-parser': 'jsonc-parser/lib/esm/main.js' },
  plugins: [withoutDevTools, lazyStringWidth],
  // Bundled CommonJS packages still call require for Node's own modules.
  banner: { js: "import{createRequire as requireFrom}from'node:module';const require=requireFrom(import.meta.url);" },
};
