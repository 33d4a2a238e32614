import type { Field, Market, Report, Seat } from '../auction/market.js';
import type { Cents } from '../auction/money.js';
import { collects, type Cuts, type RuleSet, utilityOf } from '../auction/rule-set.js';
import { rulesOf } from '../auction/rules/index.js';
import { eachCandidate, everyCut, gridOf } from './cells.js';
import { openSearch, type Search } from './search.js';

export interface Choice {
  readonly utility: Cents;
  readonly report: Report;
}

export interface Audit {
  /** What her actual report kept. */
  readonly utility: Cents;
  readonly truthfulUtility: Cents;
  /** Her best report when it may depart from the truth in one field, or in `any` mix. */
  readonly best: Record<Field | 'any', Choice>;
  readonly regret: Cents;
  readonly lieHelps: boolean;
  /** The lowest price at which any report gets her the item while she is there; null if none does. */
  readonly cheapestWin: Cents | null;
  readonly reportsTried: number;
}

function distanceFrom(truth: Report, report: Report): number[] {
  const late = Math.abs(report.arrival - truth.arrival);
  const moved = Math.abs(report.departure - truth.departure);
  const money = Math.abs(report.value - truth.value);
  const fields = Math.sign(late) + Math.sign(moved) + Math.sign(money);
  // The report itself comes last, so that the order of the search never decides.
  return [fields, late + moved, money, report.arrival, report.departure, report.value];
}

/** Of equally good reports, the one that changes the fewest fields, then ticks, then the least money. */
function beats(truth: Report, utility: Cents, report: Report, best: Choice): boolean {
  if (utility !== best.utility) return utility > best.utility;
  if (best.report === truth) return false;
  const mine = distanceFrom(truth, report);
  const theirs = distanceFrom(truth, best.report);
  const differs = mine.findIndex((part, place) => part !== theirs[place]);
  return differs >= 0 && mine[differs]! < theirs[differs]!;
}

function onlyLie(truth: Report, { value, arrival, departure }: Report): Field | undefined {
  if (arrival === truth.arrival && departure === truth.departure) return 'value';
  if (value !== truth.value) return undefined;
  if (departure === truth.departure) return 'arrival';
  return arrival === truth.arrival ? 'departure' : undefined;
}

function auditOver(search: Search, cuts: Cuts, actual: Report): Audit {
  const { truth, seat } = search;
  const truthful: Choice = { utility: search.utilityWith(truth), report: truth };
  const best = { value: truthful, arrival: truthful, departure: truthful, any: truthful };
  let cheapestWin: Cents | null = null;
  let reportsTried = 0;
  eachCandidate(search, gridOf(search, cuts), (report) => {
    reportsTried++;
    const sale = search.saleWith(report);
    if (sale?.seat === seat && collects(sale, truth)) cheapestWin = Math.min(cheapestWin ?? Infinity, sale.price);
    const utility = utilityOf(sale, seat, truth);
    const field = onlyLie(truth, report);
    if (beats(truth, utility, report, best.any)) best.any = { utility, report };
    if (field && beats(truth, utility, report, best[field])) best[field] = { utility, report };
  });
  const utility = search.utilityWith(actual);
  return {
    utility,
    truthfulUtility: truthful.utility,
    best,
    regret: best.any.utility - utility,
    lieHelps: best.any.utility > truthful.utility,
    cheapestWin,
    reportsTried,
  };
}

/** The rule set's own cuts, or every tick and cent if it declares none. */
export function cutsFor(search: Search, market: Market): Cuts {
  return search.auction.cuts?.(search.reports, search.seat) ?? everyCut(search, market, 1);
}

/** One bidder's best reports, exact over every tick and cent, with all other reports held fixed. */
export function auditSeat(market: Market, seat: Seat, rules: RuleSet = rulesOf(market)): Audit {
  const search = openSearch(market, seat, rules);
  return auditOver(search, cutsFor(search, market), market.bidders[seat]!.report);
}

export function auditMarket(market: Market, rules: RuleSet = rulesOf(market)): Audit[] {
  return market.bidders.map((_, seat) => auditSeat(market, seat, rules));
}

/** The same audit by trying every pair of ticks with every multiple of `step`, whatever cuts are declared. */
export function plainSearch(market: Market, seat: Seat, rules: RuleSet = rulesOf(market), step: Cents = 1): Audit {
  const search = openSearch(market, seat, rules);
  return auditOver(search, everyCut(search, market, step), market.bidders[seat]!.report);
}
