// esbuild makes a chunk for each set of entry points that share some code, which left some 70 files to load before
// the first frame. Here every lazily loaded module also imports what start-up needs, so that lands in two chunks.
import { relative, resolve } from 'node:path';

const ALWAYS = [
  'cli/program',
  'game/local-game',
  'game/report-form',
  'game/seat-view',
  'game/charts/payoffs',
  'game/words/narration',
  'game/words/pace',
  'game/words/repair',
  'game/words/reveal',
  'game/words/rules',
  'game/worked-example',
  'tui/draw/body',
  'tui/draw/payoffs',
  'tui/draw/standings',
  'tui/draw/timeline',
  'tui/draw/topics',
];
const TO_DRAW = ['tui/terminal/local', 'tui/play/apps', 'tui/menu/main-menu'];
const USES_INK = /^src\/tui\/(?!draw|plain)/;

export const fewChunks = {
  name: 'few-chunks',
  setup(bundler) {
    bundler.onResolve({ filter: /^\./ }, ({ path, kind, resolveDir }) => {
      const target = relative('.', resolve(resolveDir, path)).replaceAll('\\', '/');
      return kind === 'dynamic-import' && target.startsWith('src/')
        ? { path: target, namespace: 'lazy-entry' }
        : undefined;
    });
    bundler.onLoad({ filter: /./, namespace: 'lazy-entry' }, ({ path }) => {
      const shared = [...ALWAYS, ...(USES_INK.test(path) ? TO_DRAW : [])].map(
        (module) => `import './src/${module}.js';`,
      );
      return { resolveDir: '.', contents: `${shared.join('')} export * from './${path}';` };
    });
  },
};
