import { expect, test } from 'vitest';
import en from '../../../src/locales/en.js';

test('every language has every string, with the same placeholders', () => {
  const locales = Object.values(
    import.meta.glob('../../../src/locales/*.ts', { eager: true, import: 'default' }),
  );
  const shape = ({ messages }) =>
    Object.entries(messages)
      .map(([name, text]) => [name, text.match(/\{\w*\}/g)])
      .sort();
  expect(locales.map(({ lang }) => lang)).toEqual(['ar', 'de', 'en', 'es', 'fr', 'ja', 'pt-BR', 'zh-CN']);
  for (const locale of locales) expect(shape(locale)).toEqual(shape(en));
});

test.each([
  ['en', /rotat|replac/i],
  ['de', /ersetz/i],
  ['es', /reemplaz|cambiar(la)?\b/i],
  ['fr', /remplac/i],
  ['ja', /交換|置き換/],
  ['pt-BR', /troc|substitu/i],
  ['zh-CN', /更换|替换/],
  ['ar', /ست.?بد/],
])('%s has one word for regenerating', async (lang, otherWord) => {
  // The badge on an old key names its state, and no action.
  const messages = {
    ...(await import(`../../../src/locales/${lang}.ts`)).default.messages,
    markReplaced: '',
  };
  expect(Object.values(messages).filter((text) => otherWord.test(text))).toEqual([]);
});
