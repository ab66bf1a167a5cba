// A visitor to the demo, who checks all that the page says against the keys that the backend accepts.
import { expect, vi } from 'vitest';
import { maskKey } from '../../src/core/index.js';
import { closed, part, press } from '../support/site.js';

const keysIn = (text) => text.match(/sk_[a-z]+_[0-9a-f]{40}/g) ?? [];
const hintsIn = (text = '') => text.match(/sk_[a-z]+_•+\w{4}/g) ?? [];

/** In one go, so that all of it is from one moment. */
function readPage() {
  const find = (selector) => document.querySelector(selector);
  const tryKey = find('section:has(> output)');
  return {
    state: find('[data-keyturn=root]')?.dataset.state,
    isInDoubt: !!find('[data-keyturn=notice][data-state=unknown]'),
    hasOwnCard: !!find('.own-card'),
    hasPasteForm: !!find('[data-keyturn=key-input]'),
    hint: find('[data-keyturn=current-key]')?.textContent,
    rows: [...document.querySelectorAll('[data-keyturn=key-item]')]
      .filter((row) => row.dataset.state !== 'expired' && !row.textContent.includes('Disabled'))
      .map((row) => row.querySelector('[data-keyturn=key-hint]').textContent),
    newKey: find('[data-keyturn=new-key]')?.textContent,
    report: find('.report')?.textContent,
    tried: tryKey?.querySelector('input').value,
    verdict: tryKey?.querySelector('output').textContent,
  };
}

export async function openView(demo, page, view) {
  await demo.visit(page, view);
  const known = new Set();

  async function account() {
    const [{ value: cookie }] = await page.context().cookies();
    return new Map(JSON.parse(demo.read('visitors.json'))).get(cookie);
  }

  /** Of every key that this view has had, those that work. */
  async function accepted() {
    const { userId, ...views } = await account();
    for (const key of keysIn(JSON.stringify(views[view] ?? ''))) known.add(key);
    const works = async (apiKey) =>
      (await (await page.request.post(`${demo.url}/demo/${view}/try`, { data: { userId, apiKey } })).json())
        .answer;
    const keys = [...known];
    const verdicts = await Promise.all(keys.map(works));
    return keys.filter((_, index) => verdicts[index]);
  }

  function checkCard({ state, hint, rows, isInDoubt, hasOwnCard, hasPasteForm }, hints) {
    if (hasOwnCard || isInDoubt) return; // Neither says that a key works.
    expect(['ready', 'dead', 'empty']).toContain(state);
    if (view === 'several') expect(rows.sort()).toEqual(hints.sort());
    else if (state === 'ready') expect([hint]).toEqual(hints);
    else if (view === 'single') expect(hints).toEqual([]);
    else expect([hasPasteForm, hints.includes(hint)]).toEqual([true, false]);
  }

  function checkReport(report, hints) {
    const [refuses, accepts] = report.split('accepts');
    for (const hint of hintsIn(refuses)) expect(hints).not.toContain(hint);
    expect(hints).toEqual(expect.arrayContaining(hintsIn(accepts)));
    const others = Number(/(\d+) (other )?key/.exec(accepts)?.[1] ?? 0);
    expect(hintsIn(accepts).length + others).toBe(hints.length);
  }

  async function check() {
    const keys = await accepted();
    const said = await page.evaluate(readPage);
    if (said.newKey) expect(keys).toContain(said.newKey);
    else checkCard(said, keys.map(maskKey));
    if (said.report) checkReport(said.report, keys.map(maskKey));
    if (said.tried) expect(said.verdict).toBe(keys.includes(said.tried) ? 'Accepted' : 'Refused');
    return keys;
  }

  /** Waits until the page agrees with the backend, and gives the keys that work. */
  const agrees = () => vi.waitFor(check, { timeout: 20_000, interval: 100 });

  /** Unfolds the controls, and leaves a key that works in "Try a key", to see its verdict follow. */
  async function settle() {
    await page.getByText('Demo controls', { exact: true }).click({ timeout: 60_000 });
    const keys = await agrees();
    await page.getByLabel('Paste a key to see').fill(keys[0] ?? 'sk_test_none');
    return keys;
  }

  async function reload() {
    const before = await agrees();
    await page.reload();
    expect(await settle()).toEqual(before);
  }

  /** Confirms the open question, checks what the dialog then says, and closes it. Gives the new key or the error's code. */
  async function confirm(oldKey) {
    await press(page, 'confirm');
    await page.locator('[data-step=reveal], [data-step=error]').waitFor();
    const { newKey } = await page.evaluate(readPage);
    const code = newKey ? undefined : await part(page, 'error').getAttribute('data-code');
    await vi.waitFor(
      async () => expect(await part(page, 'dialog').textContent()).not.toContain('Checking'),
      20_000,
    );
    const text = await part(page, 'dialog').textContent();
    const keys = await accepted();
    if (newKey) expect(keys).toContain(newKey);
    if (oldKey && /no longer works|has stopped working/i.test(text)) expect(keys).not.toContain(oldKey);
    if (oldKey && /still works|nothing (was|had) changed/i.test(text)) expect(keys).toContain(oldKey);
    // A key that can be read back needs no acknowledgement.
    if (await part(page, 'acknowledge').count()) await press(page, 'acknowledge');
    await press(page, newKey ? 'done' : 'cancel');
    await closed(page);
    return newKey ?? code;
  }

  /** The main job, on the view's key or its first row. */
  async function regenerate(opener = part(page, 'trigger').first()) {
    const keys = await agrees();
    const { rows } = await page.evaluate(readPage);
    await opener.click();
    return confirm(view === 'several' ? keys.find((key) => maskKey(key) === rows[0]) : keys[0]);
  }

  async function setFault(fault) {
    await page.getByLabel('Next request').selectOption(fault);
    await page.getByText('A fault is set').waitFor();
  }

  const button = (name) => page.getByRole('button', { name });

  await settle();
  return { page, view, agrees, settle, reload, confirm, regenerate, setFault, button };
}
