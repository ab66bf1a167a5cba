import { memoryKeyStorage, rotateKey } from 'keyturn/core';
import { createKeyHandler } from 'keyturn/server';

const [SLOTS, ROUNDS, AT_ONCE] = [1000, 10, 100];

/** People whose keys say whose they are, over a service that answers a tick later. */
function createPeople() {
  return Array.from({ length: SLOTS }, (_, index) => {
    const issue = () => (person.live = `sk_user_${index}_${crypto.randomUUID()}`);
    const client = {
      regenerate: (key) => new Promise(setImmediate).then(() => (key === person.live ? issue() : null)),
      verify: async (key) => key === person.live,
    };
    const person = { index, client };
    return Object.assign(person, { storage: memoryKeyStorage(issue()) });
  });
}

/** Rotates everyone's key ten times, and counts the answers that are not that person's working, stored key. */
async function load(people, rotate, afterRound) {
  let [lost, ms] = [0, 0];
  for (let round = 1; round <= ROUNDS; round++) {
    const start = performance.now();
    for (let first = 0; first < SLOTS; first += AT_ONCE) {
      const batch = people.slice(first, first + AT_ONCE);
      const keys = await Promise.all(batch.map(rotate));
      lost += batch.filter(
        ({ live, storage }, index) => keys[index] !== live || storage.load() !== live,
      ).length;
    }
    ms += performance.now() - start;
    afterRound?.(round);
  }
  return { lost, ms: ms / (SLOTS * ROUNDS) };
}

export async function measureServer() {
  const bare = await load(createPeople(), async (person) => (await rotateKey(person)).apiKey);

  const people = createPeople();
  const handler = createKeyHandler((request) => people[request.headers.get('Cookie')]);
  async function call({ index }, command) {
    const headers = { Cookie: index, 'Content-Type': 'application/json' };
    const init = { method: command ? 'POST' : 'GET', headers, body: JSON.stringify(command) };
    return (await handler(new Request('http://localhost/api/key', init))).json();
  }
  for (const person of people) person.keyId = (await call(person)).keys[0].id;

  const heap = [];
  const { lost, ms } = await load(
    people,
    async (person) => {
      const { apiKey, id } = await call(person, {
        action: 'regenerate',
        requestId: crypto.randomUUID(),
        keyId: person.keyId,
      });
      person.keyId = id;
      return apiKey;
    },
    (round) => round % 2 || (globalThis.gc(), heap.push(process.memoryUsage().heapUsed)),
  );
  return { lost: lost + bare.lost, handlerMs: ms, bareMs: bare.ms, heap };
}
