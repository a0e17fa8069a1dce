const NUMBER = /[-−]?\d+(?:\.\d+)?(?:e[-+−]?\d+)?/g;
/** The default accuracy: a change in the mesh may move a result by this much. */
const SHARE = 1e-3;

/** The first line of `shown` that isn't in `printed` after the one before it. A `…` stands for any text or lines. */
export function firstMissing(shown: string, printed: string): string | undefined {
  const lines = printed.split('\n');
  let next = 0;
  return shown.split('\n').find((line) => {
    if (['', '…'].includes(line.trim())) return false;
    next = 1 + lines.findIndex((other, i) => i >= next && agrees(line, other));
    return next === 0;
  });
}

function agrees(shown: string, printed: string): boolean {
  const words = (text: string) =>
    text
      .replace(/[.*+?^${}()|[\]\\]/g, '\\$&')
      .replace(/\s*…\s*/g, '.*?')
      .replace(/\s+/g, '\\s+');
  const pattern = shown.trim().split(NUMBER).map(words).join(`(?<![\\d.])(${NUMBER.source})`);
  const found = new RegExp(`^${pattern}$`).exec(printed.trim());
  return (
    found !== null && (shown.match(NUMBER) ?? []).every((figure, i) => isRoundedFrom(figure, valueOf(found[i + 1])))
  );
}

const valueOf = (figure: string) => Number(figure.replaceAll('−', '-'));

export function isRoundedFrom(figure: string, value: number): boolean {
  const [digits, exponent = '0'] = figure.split('e');
  const lastDigit = 10 ** (valueOf(exponent) - (digits.split('.')[1]?.length ?? 0));
  return Math.abs(valueOf(figure) - value) <= Math.max(lastDigit / 2, SHARE * Math.abs(value));
}
