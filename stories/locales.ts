import type { Locale } from '../src/index.js';

const modules = import.meta.glob<Locale>('../src/locales/*.ts', { eager: true, import: 'default' });

export const locales: Record<string, Locale> = Object.fromEntries(
  Object.values(modules).map((locale) => [locale.lang, locale]),
);

export const languageName = (tag: string): string =>
  `${new Intl.DisplayNames('en', { type: 'language' }).of(tag)}${locales[tag]?.dir === 'rtl' ? ' (right to left)' : ''}`;
