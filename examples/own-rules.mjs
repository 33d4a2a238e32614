// Audits a rule set of one's own. It declares no cuts, so the audit tries every tick and every cent.
import { auditMarket, formatAmount, lieInWords, parseMarket } from 'clinch-auction';

/** @type {import('clinch-auction').RuleSet} */
const thirdPrice = {
  id: 'third-price',
  name: 'Third price',
  summary: 'The highest bid wins and pays the third highest.',
  timed: false,
  takes: [],
  open: () => ({
    settle(reports) {
      const [first, , third] = reports
        .map(({ value }, seat) => ({ value, seat }))
        .sort((one, other) => other.value - one.value);
      return { seat: first.seat, price: third.value, clinchedAt: null, deliveredAt: null };
    },
  }),
};

// The market names the shipped rules that need the same fields as ours.
const market = parseMarket({
  rules: 'second-price',
  bidders: [
    { name: 'Ada', value: 80 },
    { name: 'Ben', value: 60 },
    { name: 'Cy', value: 25 },
  ],
});

auditMarket(market, thirdPrice).forEach(({ lieHelps, best }, seat) => {
  const { name, truth } = market.bidders[seat];
  const lie = `${lieInWords(truth, best.any.report)}, and keep ${formatAmount(best.any.utility)}`;
  console.log(`${name}: ${lieHelps ? lie : 'no lie helps'}`);
});
