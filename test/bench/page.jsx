import { ApiKeys, SecuritySettings } from 'keyturn';
import 'keyturn/styles.css';
import { createRoot } from 'react-dom/client';

const find = (name) => document.querySelector(`[data-keyturn=${name}]:enabled, code[data-keyturn=${name}]`);
const frame = () => new Promise(requestAnimationFrame);

const appears = (name) =>
  new Promise((resolve) => {
    const observer = new MutationObserver(check);
    function check() {
      if (!find(name)) return;
      observer.disconnect();
      resolve(find(name));
    }
    observer.observe(document.body, { subtree: true, childList: true, attributes: true });
    check();
  });

async function click(...names) {
  for (const name of names) (await appears(name)).click();
}

/** Mount, rotate, unmount. `whilePending` gets the function that lets the answer arrive. */
async function cycle(whilePending) {
  const root = createRoot(document.getElementById('app'));
  const asked = Promise.withResolvers();
  const client = { regenerate: () => new Promise(asked.resolve), verify: async () => true };
  root.render(<SecuritySettings client={client} />);
  await appears('current-key');
  await click('trigger', 'confirm');
  const answer = await asked.promise;
  await whilePending(() => answer(`sk_user_${crypto.randomUUID()}`));
  await click('acknowledge', 'done');
  // The lock is released a moment after the save.
  while ((await navigator.locks.query()).held.length);
  root.unmount();
}

localStorage.setItem('syncline_user_api_key', 'sk_user_0123456789abcdef');

window.runCycles = async (count) => {
  for (let index = 0; index < count; index++) await cycle((answer) => answer());
};

window.timeReveals = async (count) => {
  const samples = [];
  async function time(answer) {
    await frame();
    await new Promise((resolve) => setTimeout(resolve, 20));
    const start = performance.now();
    answer();
    let frames = 0;
    const firstFrameWithKey = (async () => {
      do frames++;
      while (await frame().then(() => !find('new-key')));
    })();
    (await appears('new-key')).getBoundingClientRect(); // Includes style and layout.
    const ms = performance.now() - start;
    await firstFrameWithKey;
    samples.push({ ms, frames });
  }
  for (let index = 0; index < count; index++) await cycle(time);
  return samples;
};

/** The median time to draw `count` keys, and what typing a name then costs. */
window.timeList = async (count) => {
  const createdAt = new Date(Date.now() - 86_400_000);
  const keys = Array.from({ length: count }, (_, index) => ({
    id: `${index}`,
    name: `Key ${index}`,
    hint: 'sk_…1234',
    createdAt,
    lastUsedAt: createdAt,
  }));
  const samples = [];
  let rowsDrawn = 0;
  let result;
  for (let run = 0; run < 7; run++) {
    const root = createRoot(document.getElementById('app'));
    const asked = Promise.withResolvers();
    const answer = Promise.withResolvers();
    // A row reads this string each time it is drawn.
    const locale = {
      lang: 'en',
      dir: 'ltr',
      messages: {
        get revokeKey() {
          rowsDrawn++;
          return 'Revoke';
        },
      },
    };
    const service = { id: 'bench', list: () => (asked.resolve(), answer.promise), create() {}, revoke() {} };
    root.render(<ApiKeys service={service} locale={locale} />);
    await asked.promise;
    const start = performance.now();
    answer.resolve(keys);
    (await appears('revoke')).getBoundingClientRect();
    samples.push(performance.now() - start);

    if (!run) {
      await click('create');
      const input = await appears('name-input');
      await new Promise((resolve) => setTimeout(resolve, 500));
      const before = rowsDrawn;
      input.focus();
      for (const letter of 'Deploy') document.execCommand('insertText', false, letter);
      await frame();
      result = { typed: input.value, wereDrawn: before > 0, redrawn: rowsDrawn - before };
    }
    root.unmount();
  }
  return { count, ms: samples.sort((a, b) => a - b)[3], ...result };
};
