import type { Happening, TraceEvent } from './events.js';
import { type Market, reportsOf } from './market.js';
import { arrivalMoment, departureMoment, type Moment, tickOf } from './moment.js';
import type { RuleSet, Sale } from './rule-set.js';
import { rulesOf } from './rules/index.js';

export interface Run {
  readonly sale: Sale | null;
  readonly trace: readonly TraceEvent[];
}

/** The outcome alone. */
export function settle(market: Market, rules: RuleSet = rulesOf(market)): Sale | null {
  return rules.open(market.settings, market.bidders.length).settle(reportsOf(market));
}

/** The outcome, and everything that happened on the way, in order. */
export function runMarket(market: Market, rules: RuleSet = rulesOf(market)): Run {
  const reports = reportsOf(market);
  const size = reports.length;
  const log: [Moment, Happening][] = [];
  if (rules.timed) {
    reports.forEach((report, seat) =>
      log.push([arrivalMoment(report, seat, size), { kind: 'arrival', seat, value: report.value }]),
    );
    reports
      .map((report, seat) => ({ moment: departureMoment(report, seat, size), seat, value: report.value }))
      .sort((one, other) => one.moment - other.moment)
      .forEach(({ moment, seat, value }, earlier) =>
        log.push([moment, { kind: 'departure', seat, value, count: earlier + 1 }]),
      );
  }
  const end = log.at(-1)?.[0] ?? 0;
  const sale = rules.open(market.settings, size).settle(reports, (moment, happening) => log.push([moment, happening]));
  if (!sale) log.push([end, { kind: 'unsold' }]);
  // The sort is stable, so what a rule set announces follows the arrival or departure that caused it.
  log.sort(([one], [other]) => one - other);
  return { sale, trace: log.map(([moment, happening]) => ({ ...happening, tick: tickOf(moment, size) })) };
}

export function findEvent<Kind extends TraceEvent['kind']>(
  trace: readonly TraceEvent[],
  kind: Kind,
): Extract<TraceEvent, { kind: Kind }> | undefined {
  return trace.find((event): event is Extract<TraceEvent, { kind: Kind }> => event.kind === kind);
}
