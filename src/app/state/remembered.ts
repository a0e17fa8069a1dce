/** Keeps a function's last answer, so that the panels and views that ask the same question share it. */
export function remembered<Inputs extends unknown[], Answer>(
  compute: (...inputs: Inputs) => Answer,
): (...inputs: Inputs) => Answer {
  let last: { inputs: Inputs; answer: Answer } | undefined;
  return (...inputs) => {
    if (!last || inputs.some((input, i) => input !== last?.inputs[i])) last = { inputs, answer: compute(...inputs) };
    return last.answer;
  };
}
