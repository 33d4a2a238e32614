// Regenerates the pictures in docs/ from the real program. It needs Chromium.
import { execFileSync } from 'node:child_process';
import { launchChromium } from '../test/support/chromium.js';
import { CLINCH, spawnInTerminal } from '../test/support/pty.js';
import { frameHtml } from './frame-html.js';

const game = spawnInTerminal(process.execPath, [CLINCH, 'play', '--seed', 'f', '--no-animation']);
await game.until('Your private card');
game.press(...Array(12).fill('left'), 'enter');
await game.until('reveal the cards');
const replay = frameHtml(game.terminal);
game.press('enter', 'enter');
await game.until('other deals: better');
const verdict = frameHtml(game.terminal);
await game.stop();

const browser = await launchChromium();
const page = await browser.newPage({ viewport: { width: 1600, height: 500 } });
await page.setContent(`<main style="display:inline-block">${replay}${verdict}</main>`);
await page.locator('main').screenshot({ path: 'docs/play.png', omitBackground: true });
await browser.close();

for (const chart of ['tradeoff', 'tolerance'])
  execFileSync(process.execPath, [CLINCH, 'lab', chart, '--svg', `docs/${chart}.svg`]);
