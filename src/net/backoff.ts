/** The pause before each further try of a request that failed for a passing reason. */
export const RETRY_PAUSES_MS: readonly number[] = [250, 750, 2000, 4000];
