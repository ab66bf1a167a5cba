import { mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';

interface JsonFile<Data> {
  /** What the file held at the start, if it could be read. */
  saved: Data | undefined;
  save(data: Data): void;
}

export function openJsonFile<Data>(path: string): JsonFile<Data> {
  let text = '';
  let saved: Data | undefined;
  try {
    text = readFileSync(path, 'utf8');
    saved = JSON.parse(text) as Data;
  } catch {
    // A first start.
  }

  function save(data: Data): void {
    const next = JSON.stringify(data);
    if (next === text) return;
    mkdirSync(dirname(path), { recursive: true });
    // In two steps, so that Ctrl+C cannot leave half a file.
    writeFileSync(`${path}.new`, next);
    renameSync(`${path}.new`, path);
    text = next;
  }

  return { saved, save };
}
