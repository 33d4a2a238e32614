import { earliestArrival } from '../auction/legality.js';
import { type Field, type Market, type Report, reportsOf, type Seat } from '../auction/market.js';
import type { Cents } from '../auction/money.js';
import { type Auction, type RuleSet, type Sale, utilityOf } from '../auction/rule-set.js';

/** From `from` to `to`, both included. A range of values may end at Infinity. */
export interface Range {
  readonly from: number;
  readonly to: number;
}

/** One bidder's choice, with every other report held fixed. */
export interface Search {
  readonly rules: RuleSet;
  readonly auction: Auction;
  readonly reports: readonly Report[];
  readonly seat: Seat;
  readonly truth: Report;
  readonly legal: Record<Field, Range>;
  saleWith(report: Report): Sale | null;
  utilityWith(report: Report): Cents;
}

export function openSearch(market: Market, seat: Seat, rules: RuleSet): Search {
  const auction = rules.open(market.settings, market.bidders.length);
  const reports = reportsOf(market);
  const { truth } = market.bidders[seat]!;
  const ticks = { from: earliestArrival(rules, truth), to: market.settings.horizon };
  const only = (tick: number): Range => ({ from: tick, to: tick });
  const saleWith = (report: Report): Sale | null => {
    reports[seat] = report;
    return auction.settle(reports);
  };
  return {
    rules,
    auction,
    reports,
    seat,
    truth,
    legal: {
      value: { from: 0, to: Infinity },
      arrival: rules.timed ? ticks : only(truth.arrival),
      departure: rules.timed ? ticks : only(truth.departure),
    },
    saleWith,
    utilityWith: (report) => utilityOf(saleWith(report), seat, truth),
  };
}
