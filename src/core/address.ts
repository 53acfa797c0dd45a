import { type Problem, problem } from './refusal.js';

export function addressProblems({
  state,
  zip,
}: {
  state: string | null;
  zip: string | null;
}): Problem[] {
  const problems: Problem[] = [];
  if (state !== null && !/^[A-Z]{2}$/.test(state)) {
    problems.push(problem('GP0230', 'STATE TAKES TWO LETTERS', 'state'));
  }
  if (zip !== null && !/^\d{5}(-\d{4})?$/.test(zip)) {
    problems.push(problem('GP0231', 'ZIP TAKES FIVE DIGITS, OR FIVE, A DASH AND FOUR', 'zip'));
  }
  return problems;
}
