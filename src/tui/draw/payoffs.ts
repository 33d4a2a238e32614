import { utilityAlong } from '../../audit/slices.js';
import { type PayoffChart, payoffRange, type PayoffStep } from '../../game/charts/payoffs.js';
import { signed } from '../../game/words/cast.js';
import { formatAmount } from '../../auction/money.js';
import type { Area } from './body.js';
import { bold, dim, fit, type Line, sideBySide, spread, toned, toneOfGain } from './line.js';
import { Strip } from './strip.js';

const EIGHTHS = ' ▁▂▃▄▅▆▇█';
const GAP = '   ';

/** Each step's share of the columns. However narrow a step is, it gets one. */
function columnsFor(steps: readonly PayoffStep[], width: number): number[] {
  const sizes = steps.map(({ from, to }) => to - from + 1);
  const whole = sizes.reduce((sum, size) => sum + size);
  const each = width >= whole ? Math.floor(width / whole) : width / whole;
  const columns = sizes.map((size) => Math.max(1, Math.round(size * each)));
  const over = columns.reduce((sum, count) => sum + count) - width;
  if (over > 0) columns[columns.indexOf(Math.max(...columns))]! -= over;
  return columns;
}

function sample({ steps, truthAt }: PayoffChart, width: number): { payoffs: number[]; truthColumn: number } {
  const payoffs: number[] = [];
  let truthColumn = 0;
  columnsFor(steps, width).forEach((count, place) => {
    const step = steps[place]!;
    const perColumn = (step.to - step.from + 1) / count;
    const truthHere =
      truthAt >= step.from && truthAt <= step.to ? Math.floor((truthAt - step.from + 0.5) / perColumn) : -1;
    if (truthHere >= 0) truthColumn = payoffs.length + truthHere;
    for (let column = 0; column < count; column++) {
      payoffs.push(utilityAlong(step, column === truthHere ? truthAt : step.from + Math.floor(column * perColumn)));
    }
  });
  return { payoffs, truthColumn };
}

/** The rows that the pictures need at least. */
export function payoffsHeight(charts: readonly PayoffChart[]): number {
  const { least, most } = payoffRange(charts);
  return 3 + (most > 0 ? 1 : 0) + (least < 0 ? 1 : 0) + Math.max(...charts.map(({ steps }) => steps.length));
}

/** A column chart for each field, on one scale, with each step's exact payoff beneath it. */
export function drawPayoffs(charts: readonly PayoffChart[], { width, height }: Area): Line[] {
  const { least, most } = payoffRange(charts);
  const spare = Math.min(10, Math.max(0, height - payoffsHeight(charts)));
  const lossRows = least === 0 ? 0 : 1 + Math.min(3, Math.floor((spare * -least) / (most - least) / 1.5));
  const gainRows = most === 0 ? 0 : 1 + spare - Math.max(0, lossRows - 1);
  const labels = [signed(most), '0', signed(least)];
  const labelWidth = Math.max(4, ...labels.map(({ length }) => length));
  const chartWidth = Math.min(
    60,
    Math.floor((width - labelWidth - 1 - GAP.length * (charts.length - 1)) / charts.length),
  );

  const blocks = charts.map((chart): Line[] => {
    const { payoffs, truthColumn } = sample(chart, chartWidth);
    const row = (mark: (payoff: number) => string, tone: 'good' | 'bad' | 'dim'): Line => [
      toned(tone, payoffs.map(mark).join('')),
    ];
    const gains = Array.from({ length: gainRows }, (_, fromTop) =>
      row((payoff) => {
        const eighths = payoff > 0 ? Math.max(1, Math.round((payoff / most) * gainRows * 8)) : 0;
        return EIGHTHS[Math.max(0, Math.min(8, eighths - (gainRows - 1 - fromTop) * 8))]!;
      }, 'good'),
    );
    const losses = Array.from({ length: lossRows }, (_, depth) =>
      row((payoff) => (payoff / least > depth / lossRows ? '▒' : ' '), 'bad'),
    );
    const truth = `truth ${chart.field === 'value' ? formatAmount(chart.truthAt) : chart.truthAt}`;
    const marker = new Strip(chartWidth).put(truthColumn, '▲', { tone: 'accent', bold: true });
    marker.put(truthColumn + 2 + truth.length <= chartWidth ? truthColumn + 2 : truthColumn - 1 - truth.length, truth, {
      tone: 'accent',
    });
    const captions = chart.steps.map(({ where, payoff, utility }) =>
      spread(
        [dim(where)],
        [toned(toneOfGain(utility), chartWidth < 30 ? payoff.replace(', falling', '↓') : payoff)],
        chartWidth,
      ),
    );
    return [[bold(chart.title)], ...gains, row(() => '─', 'dim'), ...losses, marker.line(), ...captions];
  });

  const scale: Line[] = Array.from({ length: gainRows + lossRows + 2 }, () => []);
  const label = (text: string): Line => fit([dim(text)], labelWidth, 'right');
  scale[0] = label('keep');
  scale[1] = label(labels[0]!);
  scale[scale.length - 1] = label(labels[2]!);
  scale[gainRows + 1] = label('0');
  const pictures = sideBySide(
    blocks,
    blocks.map(() => chartWidth),
    GAP,
  );
  return sideBySide([scale, pictures], [labelWidth, width - labelWidth - 1], ' ');
}
