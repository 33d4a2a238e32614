import type { Field, Market, Seat } from '../auction/market.js';
import type { Cents } from '../auction/money.js';
import type { RuleSet } from '../auction/rule-set.js';
import { rulesOf } from '../auction/rules/index.js';
import { cutsFor } from './audit.js';
import { gridOf } from './cells.js';
import { openSearch, type Range } from './search.js';

/** A stretch of one field over which the payoff is level, or falls cent for cent with the bid. */
export interface Stretch {
  readonly from: number;
  /** Null when the stretch has no end, as the last stretch of values has not. */
  readonly to: number | null;
  /** The payoff at `from`. */
  readonly utility: Cents;
  readonly falls: boolean;
}

export type Slices = Record<Field, Stretch[]>;

export function utilityAlong(stretch: Stretch, position: number): Cents {
  return stretch.utility - (stretch.falls ? position - stretch.from : 0);
}

/** The payoff along each field, while the other two stay true. */
export function payoffSlices(market: Market, seat: Seat, rules: RuleSet = rulesOf(market)): Slices {
  const search = openSearch(market, seat, rules);
  const { truth } = search;
  const grid = gridOf(search, cutsFor(search, market));

  function slice(field: Field, ranges: Range[]): Stretch[] {
    const stretches: Stretch[] = [];
    for (const range of ranges) {
      const report = { ...truth, [field]: range.from };
      const utility = search.utilityWith(report);
      const falls = field === 'value' && rules.paysBid === true && search.saleWith(report)?.seat === seat;
      const to = range.to === Infinity ? null : range.to;
      const last = stretches.at(-1);
      if (last?.falls === falls && utilityAlong(last, range.from) === utility)
        stretches[stretches.length - 1] = { ...last, to };
      else stretches.push({ from: range.from, to, utility, falls });
    }
    return stretches;
  }

  // The grid is cut at both ends of the true stay, so no range straddles what is left out here.
  return {
    value: slice('value', grid.value),
    arrival: slice(
      'arrival',
      grid.arrival.filter(({ from }) => from <= truth.departure),
    ),
    departure: slice(
      'departure',
      grid.departure.filter(({ from }) => from >= truth.arrival),
    ),
  };
}
