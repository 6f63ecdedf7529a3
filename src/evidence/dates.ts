const DAY_MS = 24 * 60 * 60 * 1000;
const YEAR_FIRST =
  /^(\d{4})[-/.](\d\d?)[-/.](\d\d?)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?) ?(Z|[+-]\d\d:?\d\d)?)?$/i;

/** The first and last moments that a date can mean. `03/04/2026` can mean two days, and so has none. */
function spanOf(date: string): readonly [first: number, last: number] | undefined {
  const [, year, month = '', day = '', time, zone = 'Z'] = YEAR_FIRST.exec(date.trim()) ?? [];
  const midnight = new Date(`${year ?? ''}-${month.padStart(2, '0')}-${day.padStart(2, '0')}T00:00Z`);
  // A day past the end of its month would roll over into the next.
  if (year === undefined || midnight.getUTCDate() !== Number(day)) return undefined;
  if (time === undefined) return [midnight.getTime(), midnight.getTime() + DAY_MS - 1];
  const moment = Date.parse(`${midnight.toISOString().slice(0, 11)}${time}${zone.toUpperCase()}`);
  return Number.isNaN(moment) ? undefined : [moment, moment];
}

export function isOrderable(date: string): boolean {
  return spanOf(date) !== undefined;
}

/** True only if `a` is certainly after `b`. */
export function isLater(a: string, b: string): boolean {
  const [first, second] = [spanOf(a), spanOf(b)];
  return first !== undefined && second !== undefined && first[0] > second[1];
}
