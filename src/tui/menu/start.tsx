import { type ReactElement, useState } from 'react';
import { newSeed } from '../../files/codes.js';
import { DEFAULT_ROUNDS } from '../../game/quick-game.js';
import { DEFAULT_RECIPE } from '../../levels/recipe.js';
import { Surround } from '../components/surroundings.js';
import type { Look } from '../draw/paint.js';
import { QuickPlay } from '../play/quick-play.js';
import { useDisplay } from '../terminal/context.js';
import { runOnTerminal } from '../terminal/local.js';
import { MenuScreen } from './menu-screen.js';

function MainMenu(): ReactElement {
  const [open, setOpen] = useState<ReactElement>();
  const { quit } = useDisplay();
  const home = (): void => setOpen(undefined);
  if (open) return <Surround back={{ to: 'menu', go: home }}>{open}</Surround>;
  const game = { seed: newSeed(), rounds: DEFAULT_ROUNDS, recipe: DEFAULT_RECIPE };
  const items = [
    {
      label: 'Quick play',
      about: 'a few rounds against bots',
      choose: () => setOpen(<QuickPlay game={game} newSeed={newSeed} onDone={home} />),
    },
    { label: 'Quit', about: '', choose: quit },
  ];
  return <MenuScreen items={items} />;
}

export function openMenu(look: Look): Promise<void> {
  return runOnTerminal(<MainMenu />, look);
}
