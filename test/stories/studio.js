import { afterAll, beforeAll } from 'vitest';
import { files, listen } from '../support/serve.js';
import { useChromium } from '../support/site.js';
import { openStory, STATIC } from '../support/stories.js';

export const frame = (page) => page.frameLocator('iframe[title=Preview]');
export const showScheme = (page, scheme) =>
  page.getByRole('switch', { name: 'Dark' }).setChecked(scheme === 'dark');
export const box = (page, name) => page.locator(`[aria-label="${name}"]:is(input,textarea)`);
export const exported = (page, name = 'CSS') => box(page, name).inputValue();
export const click = (page, name) => page.getByRole('button', { name, exact: true }).click();
export const verdict = (page) => page.locator('output[aria-label=Contrast]').textContent();

export async function edit(page, edits) {
  await click(page, 'Tokens');
  for (const [name, value] of Object.entries(edits)) await enter(page, name, value);
}

export async function enter(page, name, value) {
  await box(page, name).fill(value);
  await box(page, name).press('Enter');
}

/** The light and the dark value of `token` in exported CSS. */
export function sidesOf(css, token) {
  const [light, dark = light] = [...css.matchAll(new RegExp(`--keyturn-${token}: (.*);`, 'g'))].map(
    ([, value]) => value,
  );
  return [light, dark];
}

export async function openFile(page, name, content) {
  await click(page, 'Brand');
  const report = page.getByLabel('Import result');
  const input = page.getByLabel('Or open a file');
  await input.setInputFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(content) });
  // It is emptied once the file has been read.
  await page.waitForFunction((element) => !element.value, await input.elementHandle());
  return report.textContent();
}

export async function startFrom(page, preset) {
  await click(page, 'Brand');
  await page.getByLabel('Or start from').selectOption(preset);
}

export async function importText(page, text) {
  await click(page, 'Brand');
  await page.getByLabel('Or paste a theme').fill(text);
  await click(page, 'Import');
  return page.getByLabel('Import result').textContent();
}

/** Serves the static build for the file. */
export function useStudio() {
  const newTab = useChromium();
  const server = {};
  beforeAll(async () => void Object.assign(server, await listen(files(STATIC))));
  afterAll(() => server.close?.());
  async function openStudio(page) {
    page ??= await newTab();
    await openStory(page, server.url, 'theme-studio--theme-studio');
    return page;
  }
  return { newTab, openStudio, server };
}
