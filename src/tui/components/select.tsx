import { Text } from 'ink';
import SelectInput from 'ink-select-input';
import { type ReactElement, useCallback } from 'react';
import { bold, dim, fit } from '../draw/line.js';
import { paint } from '../draw/paint.js';
import { useDisplay } from '../terminal/context.js';

export interface Option {
  readonly label: string;
  readonly about: string;
}

export interface SelectProps {
  readonly options: readonly Option[];
  readonly cursor: number;
  onMove(cursor: number): void;
  onChoose(place: number): void;
}

const NoIndicator = (): null => null;

export function Select({ options, cursor, onMove, onChoose }: SelectProps): ReactElement {
  const { look } = useDisplay();
  const Item = useCallback(
    ({ label, isSelected }: { label: string; isSelected?: boolean }) => {
      const place = options.findIndex((option) => option.label === label);
      const name = fit([isSelected ? bold(label, 'you') : label], 16);
      return (
        <Text>
          {paint(
            [bold(isSelected ? '  ❯ ' : '    ', 'you'), dim(`${place + 1} `), ...name, dim(options[place]!.about)],
            look,
          )}
        </Text>
      );
    },
    [options, look],
  );
  return (
    <SelectInput
      items={options.map(({ label }, place) => ({ label, value: place }))}
      initialIndex={cursor}
      indicatorComponent={NoIndicator}
      itemComponent={Item}
      onHighlight={({ value }) => onMove(value)}
      onSelect={({ value }) => onChoose(value)}
    />
  );
}
