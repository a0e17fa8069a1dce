/** Remembers the last answer, so that the panels and views that ask the same question share the work. */
export function once<Args extends unknown[], Answer>(compute: (...args: Args) => Answer): (...args: Args) => Answer {
  let last: { args: Args; answer: Answer } | undefined;
  return (...args) => {
    if (!last?.args.every((arg, i) => Object.is(arg, args[i]))) last = { args, answer: compute(...args) };
    return last.answer;
  };
}
