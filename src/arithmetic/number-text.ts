/** Four significant digits; large numbers and integers whole. */
export function numberText(value: number): string {
  if (Number.isInteger(value) || Math.abs(value) >= 1000) return value.toFixed(0);
  return value.toPrecision(4);
}

export function countText(count: number, noun: string): string {
  return `${count.toLocaleString('en-US')} ${noun}${count === 1 ? '' : 's'}`;
}

/** `2,000 of 100,000 points` */
export function shareText(part: number, whole: number, noun: string): string {
  return `${part.toLocaleString('en-US')} of ${countText(whole, noun)}`;
}
