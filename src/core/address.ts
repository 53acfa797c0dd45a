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

const ROUTING_WEIGHTS = [3, 7, 1];

export function isRoutingNumber(text: string): boolean {
  const weighted = [...text].reduce(
    (total, digit, index) => total + Number(digit) * (ROUTING_WEIGHTS[index % 3] ?? 0),
    0,
  );
  return /^\d{9}$/.test(text) && weighted > 0 && weighted % 10 === 0;
}

export function bankProblems({
  routing,
  account,
}: {
  routing: string | null;
  account: string | null;
}): Problem[] {
  const problems: Problem[] = [];
  if (routing !== null && !isRoutingNumber(routing)) {
    problems.push(
      problem('GP0232', 'THE ROUTING NUMBER FAILS ITS CHECK DIGIT. CHECK ALL NINE', 'routing'),
    );
  }
  if (account !== null && !/^[A-Z0-9-]+$/.test(account)) {
    problems.push(
      problem('GP0233', 'AN ACCOUNT IS LETTERS, DIGITS AND DASHES, WITHOUT BLANKS', 'account'),
    );
  }
  return problems;
}
