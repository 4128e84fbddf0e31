/** What a recording's columns are. The plot's page reads this too, so it imports nothing. */

export interface Series {
  readonly axis: string;
  readonly signal: string;
  readonly unit: string;
}

/** The largest value of a recording. Twice the difference of two such numbers is still exact. */
export const MAX_VALUE = 2 ** 50;
