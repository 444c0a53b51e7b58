import { checkAndEvaluateMath } from '@tokens-studio/sd-transforms';

const FUNCTIONS = /\b(roundTo|round|floor|ceil|min|max|abs)(?=\()/g;
const MEASURE = /([\d.]+) ?(rem|px|ms|s)\b/g;
const SIZES: Record<string, number> = { rem: 16, px: 1, ms: 1, s: 1000 };

/**
 * What arithmetic such as `4px * 2` or `calc(1rem - 2px)` comes to. Any other text stays as it is.
 * Tokens Studio's calculator knows a whole language, so it is given nothing but numbers, signs and a few functions.
 */
export function calculate(text: string): string {
  let unit = '';
  const bare = text
    .replace(/\bcalc\(/g, '(')
    .replace(MEASURE, (_, number: string, given: string) => {
      unit = given.endsWith('s') ? 'ms' : 'px';
      return String(Number(number) * (SIZES[given] ?? 1));
    })
    .replace(/ *([-+*/^,]) */g, '$1');
  const signs = bare.replace(FUNCTIONS, '');
  if (!/^[-+*/^(),\d. ]+$/.test(signs) || !/[-+*/^(]/.test(signs)) return text;
  const result = Number(checkAndEvaluateMath({ value: bare }));
  return Number.isFinite(result) ? `${result}${unit}` : text;
}
