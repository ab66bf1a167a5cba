import { SecuritySettings } from 'keyturn';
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
