import type { Report, Seat } from '../market.js';
import { START } from '../moment.js';
import type { Auction, RuleSet } from '../rule-set.js';

function highestBidder(reports: readonly Report[], without?: Seat): Seat {
  let best = without === 0 ? 1 : 0;
  for (let seat = best + 1; seat < reports.length; seat++) {
    if (seat !== without && reports[seat]!.value > reports[best]!.value) best = seat;
  }
  return best;
}

function open(paysBid: boolean): Auction {
  return {
    settle(reports, announce) {
      const seat = highestBidder(reports);
      const setBy = paysBid ? seat : highestBidder(reports, seat);
      const price = reports[setBy]!.value;
      if (announce) {
        reports.forEach(({ value }, bidder) => announce(START, { kind: 'sealed-bid', seat: bidder, value }));
        const passed = reports.flatMap(({ value }, other) =>
          other !== seat && value === reports[seat]!.value ? [other] : [],
        );
        announce(START, { kind: 'clinch', seat, price, how: 'highest-bid', passed, by: 'priority' });
        announce(START, { kind: 'payment', seat, price, setBy });
      }
      return { seat, price, clinchedAt: null, deliveredAt: null };
    },
    cuts(reports, seat) {
      const rival = highestBidder(reports, seat);
      return { value: [reports[rival]!.value + (seat < rival ? 0 : 1)], arrival: [], departure: [] };
    },
  };
}

export function sealedBids(about: Pick<RuleSet, 'id' | 'name' | 'summary' | 'repair'>, paysBid: boolean): RuleSet {
  return { ...about, timed: false, takes: [], paysBid, open: () => open(paysBid) };
}
