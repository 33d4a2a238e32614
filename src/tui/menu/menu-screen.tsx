import { type ReactElement, useState } from 'react';
import { rulesInFull } from '../../game/words/rules.js';
import { fraction } from '../../auction/fraction.js';
import { DEFAULT_RULES } from '../../auction/rules/index.js';
import { bind } from '../components/bindings.js';
import { Screen } from '../components/screen.js';
import { type Option, Select } from '../components/select.js';
import { bigText } from '../draw/big-text.js';
import { BLANK, bold, type Line, wrap } from '../draw/line.js';
import { useDisplay } from '../terminal/context.js';

export interface MenuItem extends Option {
  choose(): void;
}

const EXAMPLE = { rules: DEFAULT_RULES, horizon: 11, alpha: fraction(1, 3), prediction: 8000 };
const HELP = [{ label: 'Example', text: 'six bidders, alpha 1/3 and a prediction of 80.' }, ...rulesInFull(EXAMPLE, 6)];
const PITCH =
  'One item is for sale, and bidders come and go. You may lie about what it is worth to you, when you arrive and when you leave.';

export function MenuScreen({ items }: { items: readonly MenuItem[] }): ReactElement {
  const [cursor, setCursor] = useState(0);
  const { ascii } = useDisplay().look;
  const indented = (lines: Line[]): Line[] => lines.map((line) => ['    ', ...line]);
  return (
    <Screen
      title="Clinch"
      aside="a game about truthful auctions"
      help={HELP}
      keys={[bind('↑↓', 'choose', {}), bind('enter', 'start', {})]}
      draw={() => [
        BLANK,
        ...indented([...bigText('Clinch', 'you', ascii), BLANK, ...wrap(PITCH, 68), [bold('Would a lie help?')]]),
        BLANK,
      ]}
    >
      <Select options={items} cursor={cursor} onMove={setCursor} onChoose={(place) => items[place]!.choose()} />
    </Screen>
  );
}
