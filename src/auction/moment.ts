import quickselect from 'quickselect';
import type { Report, Seat, Tick } from './market.js';

/**
 * One number that orders everything in a market of `size` bidders: by tick, then arrivals before departures,
 * then by priority.
 */
export type Moment = number;

export const START: Moment = -1;

export function arrivalMoment(report: Report, seat: Seat, size: number): Moment {
  return report.arrival * 2 * size + seat;
}

export function departureMoment(report: Report, seat: Seat, size: number): Moment {
  return (report.departure * 2 + 1) * size + seat;
}

export function tickOf(moment: Moment, size: number): Tick {
  return moment < 0 ? 0 : Math.floor(moment / (2 * size));
}

function isDeparture(moment: Moment, size: number): boolean {
  return Math.floor(moment / size) % 2 === 1;
}

/** The first tick at which `seat` could arrive and come after `moment`. */
export function firstArrivalAfter(moment: Moment, seat: Seat, size: number): Tick {
  if (moment === START) return 0;
  return tickOf(moment, size) + (isDeparture(moment, size) || seat < moment % size ? 1 : 0);
}

/** The first tick at which `seat` could depart and come after the departure at `moment`. */
export function firstDepartureAfter(moment: Moment, seat: Seat, size: number): Tick {
  return moment === START ? 0 : tickOf(moment, size) + (seat < moment % size ? 1 : 0);
}

const FEW = 16;

/** Insertion sort, which beats selection at classroom sizes. */
function sortFew(moments: Moment[], count: number): void {
  for (let next = 1; next < count; next++) {
    const moment = moments[next]!;
    let place = next;
    for (; place > 0 && moments[place - 1]! > moment; place--) moments[place] = moments[place - 1]!;
    moments[place] = moment;
  }
}

/** Moment number `rank`, counting from 1, in linear time. It reorders the first `count` of `moments`. */
export function nthMoment(moments: Moment[], count: number, rank: number): Moment {
  if (rank === 0) return START;
  if (rank > count) return Infinity;
  if (count > FEW) quickselect(moments, rank - 1, 0, count - 1);
  else sortFew(moments, count);
  return moments[rank - 1]!;
}
