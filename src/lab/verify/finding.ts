/** One claim of the paper, checked by computation. */
export interface Finding {
  readonly claim: string;
  readonly scope: string;
  readonly bound: string;
  readonly found: string;
  readonly holds: boolean;
}

export const NOT_A_PROOF = 'A finite search is evidence, not proof: it says nothing of the cases beyond its scope.';

/** Floors are computed in floats, and several are met exactly. */
export const ROUNDING = 1e-9;
