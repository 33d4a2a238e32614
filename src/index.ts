// The library: rules and audit, with no React and no Node API. Amounts are whole cents.
export type { Announce, Happening, TraceEvent } from './auction/events.js';
export { type Fraction, fraction } from './auction/fraction.js';
export { InputError } from './auction/input-error.js';
export { marketData, type MarketData, parseMarket } from './auction/market-format.js';
export {
  type Bidder,
  type Field,
  type Market,
  type Report,
  type Seat,
  type Settings,
  withReport,
} from './auction/market.js';
export { type Cents, formatAmount, parseAmount } from './auction/money.js';
export { type Auction, type Cuts, type RuleSet, type Sale, utilityOf } from './auction/rule-set.js';
export { RULE_SETS, ruleSetNamed } from './auction/rules/index.js';
export { type Run, runMarket, settle } from './auction/run.js';
export { type Audit, auditMarket, auditSeat, type Choice, plainSearch } from './audit/audit.js';
export { lieInWords } from './audit/lie.js';
export { payoffSlices, type Slices, type Stretch } from './audit/slices.js';
