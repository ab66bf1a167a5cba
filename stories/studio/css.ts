import type { Token } from '../../src/index.js';
import { tokens } from '../../src/ui/theme.js';
import { setIn, type Draft, type Scheme } from './draft.js';
import type { Theme } from './fields.js';

/** The kit's parts, less those whose scheme the `theme` option has chosen. */
const UNFORCED = '[data-keyturn]:not([data-keyturn-theme], [data-keyturn-theme] *)';
const LIGHT_SECTIONS = ['.light', "[data-theme='light']"];
/** The kit sets this once it has seen that the page around it is dark. */
const MARKED = '[data-keyturn-dark-page]:not([data-keyturn-theme])';
const forced = (theme: Scheme | 'system'): string => `[data-keyturn-theme='${theme}']`;

const declarationsOf = (values: Partial<Theme>): string[] =>
  tokens.flatMap((token) => (values[token] ? `--keyturn-${token}: ${values[token]};` : []));

const indent = (lines: string[]): string => lines.map((line) => `  ${line}\n`).join('');

const rule = (selectors: string[], declarations: string[]): string =>
  `${selectors.join(',\n')} {\n${indent(declarations)}}\n`;

const onDarkSystem = (css: string): string =>
  `@media (prefers-color-scheme: dark) {\n${indent(css.trimEnd().split('\n'))}}\n`;

/** The elements at which the page turns dark. */
function darkSelectorsOf({ hasDarkClass, followsSystem }: Draft): string[] {
  if (followsSystem) return [];
  return hasDarkClass ? ['.dark'] : ['.dark', "[data-theme='dark']", MARKED];
}

/** The kit's defaults follow `color-scheme`. It is set on the kit alone, since the page's is not ours to change. */
function colorSchemeRule({ hasDarkClass, followsSystem }: Draft): string {
  if (followsSystem) return rule([UNFORCED], ['color-scheme: light dark;']);
  if (hasDarkClass) return rule([`.dark ${UNFORCED}`], ['color-scheme: dark;']);
  const dark = ":is(.dark, [data-theme='dark'])";
  const outsideLightSection = `:not(${dark} :is(${LIGHT_SECTIONS.join(', ')}) *)`;
  return rule([`${dark} ${UNFORCED}${outsideLightSection}`, MARKED], ['color-scheme: dark;']);
}

/** What was changed, as plain rules. Not as `light-dark()`, which production builds rewrite into something else. */
export function toCss(draft: Draft): string {
  const { only, light, dark, hasDarkClass, followsSystem } = draft;
  if (only)
    return (
      rule([':root'], declarationsOf(setIn(draft, only))) +
      rule(['[data-keyturn]'], [`color-scheme: ${only};`])
    );

  const followsPage = !hasDarkClass && !followsSystem;
  const differing = tokens.filter((token) => light[token] !== dark[token]);
  const common = Object.entries(setIn(draft, 'light')).filter(
    ([token]) => !differing.includes(token as Token),
  );
  const commonRule = rule([':root'], declarationsOf(Object.fromEntries(common)));
  if (!differing.length) return commonRule + (hasDarkClass || followsSystem ? colorSchemeRule(draft) : '');

  // With `initial`, a scheme gets the kit's default, and not the colour that was set for the other.
  const coloursOf = (scheme: Scheme): string[] =>
    declarationsOf(Object.fromEntries(differing.map((token) => [token, draft[scheme][token] ?? 'initial'])));
  return [
    common.length ? commonRule : '',
    rule(
      [':root', ...(followsPage ? LIGHT_SECTIONS : []), forced('light'), forced('system')],
      coloursOf('light'),
    ),
    rule([...darkSelectorsOf(draft), forced('dark')], coloursOf('dark')),
    onDarkSystem(rule([...(followsSystem ? [':root'] : []), forced('system')], coloursOf('dark'))),
    colorSchemeRule(draft),
  ].join('');
}
