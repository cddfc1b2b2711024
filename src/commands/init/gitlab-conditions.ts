const OPERAND = String.raw`\$\{?\w+\}?|"[^"]*"|'[^']*'|null|\/(?:\\.|[^/\\])*\/\w*`;
const COMPARISON = new RegExp(String.raw`(${OPERAND})(?:\s*([=!][=~])\s*(${OPERAND}))?`, 'g');
/** Stands for the default branch's name, which is not known. */
const DEFAULT_BRANCH = '\0';

// With "perhaps" between false and true, `&&` is the least of its sides and `||` the greatest.
const [NO, PERHAPS, YES] = [0, 1, 2];

/** Empty if it is not set on a schedule, and `undefined` if that cannot be told. */
function valueOf(operand: string): string | undefined {
  if (operand === 'null') return '';
  if (!operand.startsWith('$')) return operand.slice(1, operand.lastIndexOf(operand.charAt(0)));
  const name = operand.replace(/\W/g, '');
  if (name === 'CI_PIPELINE_SOURCE') return 'schedule';
  if (/^CI_(COMMIT_BRANCH|COMMIT_REF_NAME|DEFAULT_BRANCH)$/.test(name)) return DEFAULT_BRANCH;
  return /^CI_(COMMIT_TAG|MERGE_REQUEST_.*|EXTERNAL_PULL_REQUEST_.*)$/.test(name) ? '' : undefined;
}

function isMatch(left: string, operator: string, right: string): boolean | undefined {
  if (operator.endsWith('=')) {
    const isOpen = left !== right && [left, right].includes(DEFAULT_BRANCH) && ![left, right].includes('');
    return isOpen ? undefined : left === right;
  }
  if (left === DEFAULT_BRANCH) return undefined;
  try {
    return new RegExp(right).test(left);
  } catch {
    return undefined;
  }
}

/** A variable on its own asks whether it is set. */
function compare(leftOperand: string, operator = '!=', rightOperand = 'null'): number {
  const [left, right] = [valueOf(leftOperand), valueOf(rightOperand)];
  const matches = left === undefined || right === undefined ? undefined : isMatch(left, operator, right);
  if (matches === undefined) return PERHAPS;
  return matches === operator.startsWith('=') ? YES : NO;
}

function combine(expression: string): number {
  const valueIn = (part: string): number => (/^\s*[012]\s*$/.test(part) ? Number(part) : PERHAPS);
  return Math.max(...expression.split('||').map((side) => Math.min(...side.split('&&').map(valueIn))));
}

/** Whether a rule's `if` is true in a scheduled pipeline on the default branch; `undefined` if that cannot be told. */
export function holdsOnSchedule(condition: string): boolean | undefined {
  let rest = condition.replace(COMPARISON, (_, left: string, operator?: string, right?: string) =>
    String(compare(left, operator, right)),
  );
  for (let before = ''; before !== rest;) {
    before = rest;
    rest = rest.replace(/\(([^()]*)\)/g, (_, inner: string) => String(combine(inner)));
  }
  const value = combine(rest);
  return value === PERHAPS ? undefined : value === YES;
}
