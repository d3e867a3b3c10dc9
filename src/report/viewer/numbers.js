// Writes numbers with the digits that they have, and no others.

/** The least of 1, 2 and 5 times a power of ten that is at least `least`. */
export function roundStep(least) {
  const power = 10 ** Math.floor(Math.log10(least));
  return power * [1, 2, 5, 10].find((factor) => factor * power >= least);
}

/** A round number, without the error that sums leave in its last digits. */
export const exactly = (number) => String(Number(number.toPrecision(13)));

/** With so many decimals. What rounds to zero has no sign. */
export const fixed = (number, decimals) => (Number(number.toFixed(decimals)) || 0).toFixed(decimals);

export const signed = (number, decimals) => fixed(number, decimals).replace(/^(?=[0.]*[1-9])/, "+");

/**
 * The decimals for values up to `largest` in size: four digits of the largest, and at least two
 * decimals. A value that is zero but for rounding errors thus reads 0.
 */
export function decimalsFor(largest) {
  const NOISE = 1e-9;
  // A report keeps eight digits of a signal.
  const KEPT = 8;
  if (!(largest > NOISE)) return 2;
  const wholeDigits = Math.floor(Math.log10(largest)) + 1;
  return Math.max(0, Math.min(KEPT - wholeDigits, Math.max(2, 4 - wholeDigits)));
}

/** A time in seconds, to the hundredth, or more finely if it is between two hundredths. */
export const stamp = (time) => fixed(time, 6).replace(/(\.\d\d\d*?)0+$/, "$1");
