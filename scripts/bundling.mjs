/** Ink imports React's developer tools, which a release never starts. */
const withoutDevTools = {
  name: 'without-dev-tools',
  setup(bundler) {
    bundler.onResolve({ filter: /^react-devtools-core$/ }, ({ path }) => ({ path, namespace: 'stub' }));
    bundler.onLoad({ filter: /./, namespace: 'stub' }, () => ({ contents: 'export default {}' }));
  },
};

export const production = { bundle: true, define: { 'process.env.NODE_ENV': '"production"' }, logLevel: 'warning' };

export const forNode = {
  ...production,
  // Ink's layout engine would load Node's whole HTTP client to decode its own inlined WebAssembly.
  define: { ...production.define, fetch: 'undefined' },
  platform: 'node',
  format: 'esm',
  target: 'node20',
  external: ['ssh2', 'ws'],
  // jsonc-parser's main entry loads its parts in a way that cannot be bundled.
  alias: { 'jsonc-parser': 'jsonc-parser/lib/esm/main.js' },
  plugins: [withoutDevTools],
  // Bundled CommonJS packages still call require for Node's own modules.
  banner: { js: "import{createRequire as requireFrom}from'node:module';const require=requireFrom(import.meta.url);" },
};
