import type { ReactElement } from 'react';
import { newSeed } from '../../files/codes.js';
import type { QuickGame } from '../../game/quick-game.js';
import type { Look } from '../draw/paint.js';
import { useDisplay } from '../terminal/context.js';
import { runOnTerminal } from '../terminal/local.js';
import { QuickPlay } from './quick-play.js';

function QuickPlayAlone({ game }: { game: QuickGame }): ReactElement {
  return <QuickPlay game={game} newSeed={newSeed} onDone={useDisplay().quit} />;
}

export function playQuickGame(game: QuickGame, look: Look): Promise<void> {
  return runOnTerminal(<QuickPlayAlone game={game} />, look);
}
