import { isLie, type Report } from '../auction/market.js';
import type { Cents } from '../auction/money.js';
import { auditSeat } from '../audit/audit.js';
import { questionFor, type RoundPlan } from '../levels/plan.js';
import type { Entry, Round, Table } from './room.js';

export interface Score {
  readonly truth: Report;
  readonly report: Report;
  /** She made no report. The truth was played for her, and the round does not count. */
  readonly absent: boolean;
  readonly lied: boolean;
  readonly kept: Cents;
  readonly truthKeeps: Cents;
  readonly bestKeeps: Cents;
  readonly regret: Cents;
  readonly hintsTaken: number;
  /** Undefined when no question was asked. */
  readonly answeredRight?: boolean;
}

/** In an open-book round, handing in the truth declares that no lie pays. */
export function solvesPuzzle({ lied, kept, truthKeeps, bestKeeps }: Score): boolean {
  return bestKeeps > truthKeeps ? kept > truthKeeps : !lied;
}

function scoreOf(plan: RoundPlan, played: Table, entry: Entry): Score {
  const { truth, report } = played.market.bidders[entry.seat]!;
  const audit = auditSeat(played.market, entry.seat);
  const question = questionFor(plan, played.market, entry.seat);
  return {
    truth,
    report,
    absent: entry.report === undefined,
    lied: isLie(truth, report),
    kept: audit.utility,
    truthKeeps: audit.truthfulUtility,
    bestKeeps: audit.best.any.utility,
    regret: audit.regret,
    hintsTaken: entry.hintsTaken,
    answeredRight: question && entry.answer === question.answer,
  };
}

/** Unseals the reports, runs each table's auction and audits each player. */
export function closeRound(plan: RoundPlan, round: Round): Round {
  const tables = round.tables.map((table): Table => {
    const bidders = [...table.market.bidders];
    for (const player of table.players) {
      const { seat, report } = round.entries.get(player)!;
      if (report) bidders[seat] = { ...bidders[seat]!, report };
    }
    return { ...table, market: { ...table.market, bidders } };
  });
  const entries = new Map(
    [...round.entries].map(([player, entry]) => [
      player,
      { ...entry, score: scoreOf(plan, tables[entry.table]!, entry) },
    ]),
  );
  return { tables, entries, closed: true };
}

/** The rounds in which she had a seat and made a report. Only these count. */
export function roundsPlayed(scores: readonly (Score | null)[]): Score[] {
  return scores.filter((score): score is Score => score !== null && !score.absent);
}

export function total(scores: readonly (Score | null)[], part: 'kept' | 'truthKeeps' | 'bestKeeps' | 'regret'): Cents {
  return roundsPlayed(scores).reduce((sum, score) => sum + score[part], 0);
}
