import type { Cents } from '../auction/money.js';
import type { Player, PlayerId, Room } from './room.js';
import { roundsPlayed, type Score, total } from './score.js';

export interface Standing {
  readonly player: Player;
  /** Players who tie share a rank. */
  readonly rank: number;
  readonly played: number;
  readonly lies: number;
  readonly kept: Cents;
  readonly regret: Cents;
}

/** One place for each closed round; null where she had no seat. */
export function scoresOf(room: Room, player: PlayerId): (Score | null)[] {
  return room.rounds.filter(({ closed }) => closed).map(({ entries }) => entries.get(player)?.score ?? null);
}

/** Least regret first, among those who played equally many rounds: staying away cannot lift anyone. */
export function standings(
  players: readonly Player[],
  scoresFor: (player: PlayerId) => readonly (Score | null)[],
): Standing[] {
  const rows = players
    .map((player) => {
      const scores = roundsPlayed(scoresFor(player.id));
      const lies = scores.filter(({ lied }) => lied).length;
      return {
        player,
        rank: 0,
        played: scores.length,
        lies,
        kept: total(scores, 'kept'),
        regret: total(scores, 'regret'),
      };
    })
    .sort((one, other) => other.played - one.played || one.regret - other.regret);
  rows.forEach((row, place) => {
    const above = rows[place - 1];
    row.rank = above?.played === row.played && above.regret === row.regret ? above.rank : place + 1;
  });
  return rows;
}
