import { parse } from 'csv-parse/sync';
import { expect, it } from 'vitest';
import { clinch, clinchInTerminal } from '../support/command.js';

const json = (...args) => JSON.parse(clinch(['lab', ...args, '--json']).stdout);

it('gives expected revenue with the guarantee that applies', () => {
  expect(json('revenue', 'examples/market.yaml', '--prediction', '90')).toMatchObject({
    expectedRevenue: expect.closeTo(149 / 3, 9),
    exact: true,
    guarantee: { kind: 'consistency', revenue: 30, wholeMilestones: true },
  });
  expect(clinch(['lab', 'revenue', 'examples/market.yaml', '--alpha', '0.5']).stdout).toMatch(
    /milestones are not whole/,
  );
  expect(json('revenue', 'examples/market.yaml', '--rules', 'hkp').guarantee).toBeNull();
});

it('scores a schedule, and refuses a long one with ranks', () => {
  expect(json('schedule', 'NNPPMM')).toMatchObject({ consistency: 1 / 3, robustness: 4 / 15 });
  expect(clinch(['lab', 'schedule', 'NNNP2PPMMM'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('at most 8 steps'),
  });
});

it.each([
  [['tradeoff', '--n', '6'], 4],
  [['tolerance', '--gamma', '0.8', '--samples', '50'], 20],
  [['frontier', '--n', '4'], 81],
])('gives %j as CSV and SVG', (args, rows) => {
  expect(parse(clinch(['lab', ...args, '--csv']).stdout, { columns: true })).toHaveLength(rows);
  expect(clinch(['lab', ...args, '--svg']).stdout).toMatch(/^<svg (?!.*NaN).*<polyline.*<\/svg>\n$/s);
});

it('verifies every claim of the paper, and says that this is no proof', () => {
  const { status, stdout } = clinch(['lab', 'verify']);
  expect([status, stdout.match(/^holds/gm).length]).toEqual([0, 6]);
  expect(stdout).toContain('evidence, not proof');
});

it('fails to verify the auction without its rebate', () => {
  const { status, stdout } = clinch(['lab', 'verify', '--rules', 'no-rebate', '--json']);
  expect(status).toBe(1);
  expect(JSON.parse(stdout).claims.filter(({ holds }) => !holds)).toMatchObject([
    { claim: expect.stringContaining('Strategyproofness') },
  ]);
});

it('shows progress on long work, and can be cancelled', async () => {
  const lab = clinchInTerminal(['lab', 'tolerance', '--samples', '100000000']);
  await lab.until('Working: 0%');
  lab.press('ctrl+c');
  expect(await lab.exited).toBe(130);
  expect(lab.text()).toContain('Cancelled.');
});
