import type { Command } from 'commander';
import { InputError } from '../auction/input-error.js';
import { checkSample } from '../auction/legality.js';
import { ruleSetNamed } from '../auction/rules/index.js';
import { STYLE_IDS } from '../bots/styles.js';
import { newSeed } from '../files/codes.js';
import { DEFAULT_ROUNDS, MAX_ROUNDS, type QuickGame } from '../game/quick-game.js';
import { botCount, DEFAULT_RECIPE, parseBots, parsePrediction, type Recipe } from '../levels/recipe.js';
import { flag, type RuleFlags, seedFlag, wholeFlag, withExamples, withRuleFlags } from './options.js';
import { lookOf, requireTerminal } from './output.js';

interface PlayFlags extends RuleFlags, Partial<Pick<Recipe, 'bots' | 'prediction'>> {
  seed?: string;
  rounds?: number;
}

function quickGameFrom({ seed = newSeed(), rounds = DEFAULT_ROUNDS, ...settings }: PlayFlags): QuickGame {
  const recipe = { ...DEFAULT_RECIPE, ...settings };
  const { takes } = ruleSetNamed(recipe.rules);
  if (takes.includes('sample')) checkSample(recipe.sample, botCount(recipe.bots) + 1);
  const unused = (['alpha', 'gamma', 'prediction', 'sample'] as const).find(
    (name) => name in settings && !takes.includes(name),
  );
  if (unused) throw new InputError(`the ${recipe.rules} rules take no ${unused}. Leave out --${unused}.`);
  return { seed, rounds, recipe };
}

export function addPlay(program: Command): void {
  const command = program
    .command('play')
    .description('play against bots')
    .option('--seed <text>', 'the same seed deals the same game', seedFlag)
    .option('--rounds <count>', `rounds of quick play (default ${DEFAULT_ROUNDS})`, wholeFlag(1, MAX_ROUNDS))
    .option('--bots <count or styles>', `how many rivals, or a list of: ${STYLE_IDS.join(', ')}`, flag(parseBots));
  withRuleFlags(command).option(
    '--prediction <amount or kind>',
    'an amount, or right, high, low or noisy',
    flag(parsePrediction),
  );
  withExamples(command, 'clinch play', 'clinch play --rules no-rebate --bots shader,honest,latecomer --seed monday');
  command.action(async (flags: PlayFlags) => {
    const game = quickGameFrom(flags);
    requireTerminal();
    const { playQuickGame } = await import('../tui/play/start.js');
    await playQuickGame(game, lookOf(command));
  });
}
