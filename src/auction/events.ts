import type { Seat, Tick } from './market.js';
import type { Moment } from './moment.js';
import type { Cents } from './money.js';

export type Phase = 'watch' | 'test' | 'sell';

/** Whose number a price is. It is `nobody` when no bid was there to set it, so that it is 0. */
export type PriceSetter = Seat | 'prediction' | 'nobody';

export type RebateReason =
  /** The run without her ends on a lower price. */
  | 'granted'
  /** The run without her ends on the same price, and no rival's clinch is the cause. */
  | 'no-cheaper'
  /** She left before the last phase, so she could not have waited for it. */
  | 'left-early'
  /** Without her, a rival would have clinched in the test phase. */
  | 'rival-would-clinch'
  /** Without her, a waiting rival of higher priority would have won. */
  | 'rival-has-priority'
  /** These rules have no rebate. */
  | 'not-offered';

export type Happening =
  | { kind: 'arrival'; seat: Seat; value: Cents }
  | { kind: 'departure'; seat: Seat; value: Cents; count: number }
  | { kind: 'sealed-bid'; seat: Seat; value: Cents }
  | { kind: 'phase'; phase: 'watch'; until: 'departures' | 'arrivals'; count: number }
  | { kind: 'phase'; phase: 'test' | 'sell'; price: Cents; setBy: PriceSetter }
  | {
      kind: 'clinch';
      seat: Seat;
      price: Cents;
      how: 'arriving' | 'waiting' | 'best-of-sample' | 'highest-bid';
      /** Rivals who had as good a claim at that moment, and what decided against them. */
      passed: Seat[];
      by: 'priority' | 'value';
    }
  | { kind: 'rebate'; seat: Seat; reason: RebateReason; from: Cents; to: Cents; rival?: Seat }
  | { kind: 'delivery'; seat: Seat }
  | { kind: 'payment'; seat: Seat; price: Cents; setBy: PriceSetter }
  | { kind: 'unsold' };

export type TraceEvent = Happening & { tick: Tick };

/** How a rule set tells what it decided. The trace puts it right after the arrival or departure at `moment`. */
export type Announce = (moment: Moment, happening: Happening) => void;
