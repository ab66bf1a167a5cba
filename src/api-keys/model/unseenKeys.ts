import { isIssuedKey, mayBeOwnersList, rowsMadeBy, type SentRequest } from './request.js';
import { identityOf, type Row } from './rows.js';

/** How long after its answer a request's key may still appear. Later ones are more likely a colleague's. */
const WATCH_MS = 15_000;

interface Watch {
  request: SentRequest;
  until: number;
  /** This request and the later ones, as far as their keys arrived. */
  shown: SentRequest[];
  wasRead: boolean;
}

/** The keys that a request of ours may have made, and that nobody was shown. */
export class UnseenKeys {
  readonly #marked = new Map<string, Row>();
  readonly #watches = new Set<Watch>();

  has(row: Row): boolean {
    return this.#marked.size > 0 && this.#marked.has(identityOf(row));
  }

  /** Call it when a request that may have made a key has ended. */
  watch(request: SentRequest): void {
    if (request.before)
      this.#watches.add({ request, until: Date.now() + WATCH_MS, shown: [], wasRead: false });
  }

  noteShown(request: SentRequest): void {
    for (const { shown } of this.#watches) shown.push(request);
    for (const [identity, row] of this.#marked) if (isIssuedKey(request, row)) this.#marked.delete(identity);
  }

  /** Call it as a read begins: one that began during a request could find its key still on the way. */
  startRead(): (rows: Row[]) => void {
    const watches = [...this.#watches];
    return (rows) => {
      for (const watch of watches) if (mayBeOwnersList(watch.request, rows)) this.#mark(watch, rows);
    };
  }

  clear(): void {
    this.#marked.clear();
    this.#watches.clear();
  }

  #mark(watch: Watch, rows: Row[]): void {
    const { request, until, shown, wasRead } = watch;
    const isOver = Date.now() > until;
    // Once the list has the key that arrived, it is up to date, and has any duplicate from a resend too.
    if (isOver || rows.some((row) => isIssuedKey(request, row))) this.#watches.delete(watch);
    if (isOver && wasRead) return;
    watch.wasRead = true;
    for (const row of rowsMadeBy(request, rows)) {
      if (!shown.some((other) => isIssuedKey(other, row))) this.#marked.set(identityOf(row), row);
    }
  }
}
