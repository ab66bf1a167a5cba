import { useState, type ReactElement } from 'react';
import { fromCss } from './css.js';
import { fromDesignTokens } from './designTokens.js';
import type { Draft } from './draft.js';

const MAX_BYTES = 200_000;

/** Windows tools save text as UTF-16, with a mark at its start. */
async function textOf(file: File): Promise<string> {
  const bytes = new Uint8Array(await file.slice(0, MAX_BYTES * 2 + 4).arrayBuffer());
  return new TextDecoder({ 0xff: 'utf-16le', 0xfe: 'utf-16be' }[bytes[0] as number] ?? 'utf-8').decode(bytes);
}

export function Import({ onTheme }: { onTheme: (draft: Draft) => void }): ReactElement {
  const [text, setText] = useState('');
  const [message, setMessage] = useState('');

  function read(source: string): void {
    try {
      if (source.length > MAX_BYTES) throw new Error('It is too large for a theme.');
      // What is copied from a chat or a ticket comes in a code fence.
      const theme = source
        .trim()
        .replace(/^```\w*|```$/g, '')
        .trim();
      onTheme(theme.startsWith('{') ? fromDesignTokens(theme) : fromCss(theme));
      setMessage('Imported. Undo brings back what you had.');
    } catch (error) {
      const cause = error instanceof SyntaxError ? 'It is not valid JSON. ' : '';
      setMessage(`Nothing was imported. ${cause}${(error as Error).message}`);
    }
  }

  return (
    <div>
      <label>
        Paste CSS or design tokens
        <textarea
          rows={3}
          spellCheck={false}
          value={text}
          onChange={(event) => setText(event.target.value)}
        />
      </label>
      <div className="row">
        <button type="button" onClick={() => read(text)}>
          Import
        </button>
      </div>
      <label>
        Or open a file
        <input
          type="file"
          accept=".css,.json,.txt"
          onChange={async ({ target }) => {
            if (target.files?.[0]) read(await textOf(target.files[0]));
            target.value = '';
          }}
        />
      </label>
      <output aria-label="Import result">{message}</output>
    </div>
  );
}
