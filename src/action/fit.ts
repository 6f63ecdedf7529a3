/** Renders a text with at most so many entries in each of its lists. */
export type Cuttable = (most: number) => string;

const NOTHING_FITS = '_This text was cut to fit; the files have it all._\n';

/** The fullest rendering within a limit, so that text is only ever cut between entries. */
export function fit(render: Cuttable, limit: number, sizeOf = (text: string) => text.length): string {
  const whole = render(Infinity);
  if (sizeOf(whole) <= limit) return whole;
  let best = NOTHING_FITS;
  // Every entry takes a line.
  for (let low = 0, high = whole.split('\n').length; low <= high;) {
    const most = (low + high) >> 1;
    const text = render(most);
    if (sizeOf(text) > limit) high = most - 1;
    else [best, low] = [text, most + 1];
  }
  return best;
}
