// Installs the package the ways that users do, away from the checkout. From git it gets what is committed.
import { execSync, spawnSync } from 'node:child_process';
import { copyFileSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { spawnInTerminal } from '../support/pty.js';
import { sshStudent } from '../support/ssh.js';

const PATIENCE = 600_000;
const root = mkdtempSync(join(tmpdir(), 'clinch-install-'));
const ownEnvironment = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(config_(local_)?prefix|package|lifecycle)/.test(name)),
);
const npm = (command, cwd) =>
  execSync(`npm ${command} --no-audit --no-fund`, { cwd, env: ownEnvironment, stdio: 'pipe' });

function project(name) {
  const folder = join(root, name);
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }');
  return folder;
}

const tarball = () =>
  join(
    root,
    readdirSync(root).find((file) => file.endsWith('.tgz')),
  );
const gitUrl = () => `git+${pathToFileURL(resolve('.')).href}`;

async function expectToWork(command, node = process.execPath) {
  const cwd = mkdtempSync(join(root, 'elsewhere-'));
  const env = { PATH: `${dirname(node)}${delimiter}${process.env.PATH}`, CLINCH_HOME: cwd };
  const start = (...args) => {
    const running = spawnInTerminal(command, args, { cwd, env });
    onTestFinished(() => running.stop());
    return running;
  };
  const game = start('play', 'shade-your-bid');
  await game.until('Briefing');
  game.press('enter', '50', 'enter');
  await game.until('Yes, and yours did.');

  const host = start('host', '--bind', '127.0.0.1', '--port', '0', '--ssh-port', '0', '--code', 'ECON42');
  const [, url, sshPort] = /(http:\S+).*ssh -p (\d+)/.exec(await host.until('Nobody has joined'));
  expect(await (await fetch(new URL('app.js', url))).text()).toContain('Join the class');
  (await sshStudent(Number(sshPort))).press('Ana', 'enter');
  await start('join', url, '--name', 'Bo').until('Welcome, Bo');
  await host.until('2 students joined');
  host.press('q', 'y');
  expect(await host.exited).toBe(0);
}

beforeAll(() => void npm(`pack --pack-destination "${root}"`, '.'), PATIENCE);
afterAll(() => rmSync(root, { recursive: true, force: true }));

describe.each([
  ['a tarball', tarball],
  ['git', gitUrl],
])('installed from %s', { timeout: PATIENCE }, (name, source) => {
  it('works as a dependency, and so does its typed library', async () => {
    const folder = project(name);
    npm(`install "${source()}"`, folder);
    await expectToWork(join(folder, 'node_modules', '.bin', 'clinch'));
    copyFileSync('examples/own-rules.mjs', join(folder, 'own-rules.mjs'));
    expect(execSync('node own-rules.mjs', { cwd: folder, encoding: 'utf8' })).toContain('Ben: bid 80.01');

    writeFileSync(
      join(folder, 'typed.ts'),
      "import { auditSeat, parseMarket } from 'clinch-auction';\nconst wrong: string = auditSeat(parseMarket({}), 0).regret;\n",
    );
    const compiler = [
      resolve('node_modules/typescript/bin/tsc'),
      '--noEmit',
      '--strict',
      '--module',
      'nodenext',
      'typed.ts',
    ];
    expect(spawnSync(process.execPath, compiler, { cwd: folder, encoding: 'utf8' }).stdout).toMatch(
      /^typed\.ts\(2,7\).*'number' is not assignable to type 'string'\.\s*$/,
    );
  });

  it('works globally', async () => {
    const prefix = join(root, `${name} global`);
    npm(`install --global --prefix "${prefix}" "${source()}"`, root);
    await expectToWork(join(prefix, 'bin', 'clinch'));
  });
});

it.each([20, 22, 24])('works on Node %i', { timeout: PATIENCE }, async (major) => {
  const folder = project(`node ${major}`);
  npm(`install "${tarball()}" node-${process.platform}-${process.arch}@${major}`, folder);
  const node = join(folder, 'node_modules', `node-${process.platform}-${process.arch}`, 'bin', 'node');
  expect(spawnSync(node, ['--version'], { encoding: 'utf8' }).stdout).toMatch(`v${major}.`);
  await expectToWork(join(folder, 'node_modules', '.bin', 'clinch'), node);
});
