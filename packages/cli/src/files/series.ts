/** What a recording holds. The pages read this too, so it imports nothing. */

/** An event, at a time in seconds. */
export interface Mark {
  readonly time: number;
  readonly text: string;
}

/** The largest value of a recording. Twice the difference of two such numbers is still exact. */
export const MAX_VALUE = 2 ** 50;
