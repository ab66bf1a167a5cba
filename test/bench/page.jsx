import { ApiKeys, SecuritySettings } from 'keyturn';
import 'keyturn/styles.css';
import { useEffect, useState } from 'react';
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

const DATE = new Intl.DateTimeFormat('en', { dateStyle: 'medium', timeStyle: 'short' });
const DISTANCE = new Intl.RelativeTimeFormat('en');

function PlainDate({ label, date }) {
  const hours = Math.round((date - Date.now()) / 3_600_000);
  return <time title={DATE.format(date)}>{`${label} ${DISTANCE.format(hours, 'hour')} `}</time>;
}

/** What a host would write for itself: the same text, with no styles and no rules. */
function PlainList({ service }) {
  const [keys, setKeys] = useState([]);
  useEffect(() => void service.list().then(setKeys), [service]);
  return (
    <ul>
      {keys.map(({ id, name, hint, createdAt, lastUsedAt }) => (
        <li key={id}>
          <b>{name}</b> <code>{hint}</code> <PlainDate label="Created" date={createdAt} />
          <PlainDate label="Last used" date={lastUsedAt} />
          <button>Regenerate</button>
          <button data-keyturn="revoke">Revoke</button>
        </li>
      ))}
    </ul>
  );
}

const median = (samples) => samples.toSorted((a, b) => a - b)[Math.floor(samples.length / 2)];
const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

/** Mounts a list, and times it from the answer to its layout. `then` runs before it is unmounted. */
async function timeLayout(List, keys, then) {
  const root = createRoot(document.getElementById('app'));
  const [asked, answer] = [Promise.withResolvers(), Promise.withResolvers()];
  root.render(
    <List
      service={{ id: 'bench', list: () => (asked.resolve(), answer.promise), create() {}, revoke() {} }}
    />,
  );
  await asked.promise;
  await window.collectGarbage(); // Or this list would pay for the one before.
  await pause(50);
  const start = performance.now();
  answer.resolve(keys);
  (await appears('revoke')).getBoundingClientRect();
  const ms = performance.now() - start;
  await then?.();
  root.unmount();
  return ms;
}

/** Types as a person does, and gives the longest wait from a letter's turn to the frame that shows it. */
async function typeInto(input, text) {
  await pause(500);
  input.focus();
  const waits = [];
  const start = performance.now();
  for (const [index, letter] of [...text].entries()) {
    const due = start + index * 150;
    await pause(due - performance.now());
    document.execCommand('insertText', false, letter);
    await frame();
    waits.push(performance.now() - due);
  }
  return Math.max(...waits);
}

/** The median time to lay out `count` keys, beside a plain list's, and what typing then costs. */
window.timeList = async (count, runs) => {
  const keys = Array.from({ length: count }, (_, index) => {
    const createdAt = new Date(Date.now() - 86_400_000 - index);
    return { id: `${index}`, name: `Key ${index}`, hint: 'sk_…1234', createdAt, lastUsedAt: createdAt };
  });
  let rowsDrawn = 0;
  const messages = {
    // A row reads this string each time it is drawn.
    get revokeKey() {
      rowsDrawn++;
      return 'Revoke';
    },
  };
  const Ours = ({ service }) => <ApiKeys service={service} locale={{ lang: 'en', dir: 'ltr', messages }} />;
  const [ours, plain] = [[], []];
  for (let run = 0; run < runs; run++) {
    ours.push(await timeLayout(Ours, keys));
    plain.push(await timeLayout(PlainList, keys));
  }

  const result = { count, ms: median(ours), plainMs: median(plain) };
  await timeLayout(Ours, keys, async () => {
    await click('create');
    const input = await appears('name-input');
    await pause(500 + count / 3);
    const before = rowsDrawn;
    await typeInto(input, 'Deploy');
    Object.assign(result, { typed: input.value, wereDrawn: before > 0, redrawn: rowsDrawn - before });
    await click('cancel');
    if (find('search')) result.searchMs = await typeInto(find('search'), 'key 42');
  });
  return result;
};
