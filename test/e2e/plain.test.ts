import { expect, it } from 'vitest';
import { clinch, tempFolder } from '../support/command.js';

const play = (args, answers, env = {}) => clinch([...args, '--plain'], { input: `${answers.join('\n')}\n`, env });

it('plays the campaign line by line, with each chart as a sentence and the stars saved', () => {
  const env = { CLINCH_HOME: tempFolder() };
  const { status, stdout } = play([], ['2', '', '', 'lots', '50', '', 's', ''], env);
  expect(status).toBe(0);
  expect(stdout).toMatch(/^[\n -~]+$/);
  for (const line of [
    '2. Ada bids 50.',
    '"lots" is not a number',
    'By value: bid under 50 gives 0; bid 50 up gives +30, falling. The truth is 80.',
    'What stops it: the second price.',
    'Perfect: 3 of 3 stars.',
  ]) {
    expect(stdout).toContain(line);
  }
  expect(JSON.parse(clinch(['levels', '--json'], { env }).stdout)[0]).toMatchObject({ id: 'shade-your-bid', stars: 3 });
});

it.each([
  [
    'lurking',
    ['w', 'w', 'w', '', '', '', 'r', '', 'w', 'w', 'w', '', '', '', ''],
    /After tick 3: sell phase, price 45.*Tick 4\. You meet the price.*3 of 3 stars/s,
  ],
  ['the-rebate', ['3', 'n', '', '3', 'n', ''], /Right\. The answer is "Dee's bid of 55".*3 of 3 stars/s],
  ['shade-your-bid', ['50', '', ''], /This lie keeps 30.*3 of 3 stars/s],
  ['noisy-forecaster', ['0,8', ''], /With gamma 0.8, a prediction of 80.*3 of 3 stars/s],
  ['beat-the-paper', ['nnppmm', ''], /NNPPMM has consistency 1\/3.*3 of 3 stars/s],
])('plays %s', (level, answers, expected) => {
  expect(play(['play', level], answers).stdout).toMatch(expected);
});

it("deals a level's seeded rounds afresh with --seed", () => {
  const cardWith = (...flags) => /worth \d+/.exec(play(['play', 'no-peeking', ...flags], []).stdout)[0];
  expect(cardWith('--seed', 'no-peeking')).toBe(cardWith());
  expect(cardWith('--seed', 'other')).not.toBe(cardWith());
});
