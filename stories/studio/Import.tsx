import { useState, type ReactElement } from 'react';
import { fromDesignTokens } from './designTokens.js';
import type { Draft } from './draft.js';
import { fromCss, type Imported } from './importCss.js';

const MAX_BYTES = 200_000;

/** Windows tools save text as UTF-16, with a mark at its start. */
async function textOf(file: File): Promise<string> {
  const bytes = new Uint8Array(await file.slice(0, MAX_BYTES * 2 + 4).arrayBuffer());
  return new TextDecoder({ 0xff: 'utf-16le', 0xfe: 'utf-16be' }[bytes[0] as number] ?? 'utf-8').decode(bytes);
}

function reportOf({ draft, left, notes }: Imported): string[] {
  const taken = [...new Set([draft.light, draft.dark, draft.shared].flatMap(Object.keys))];
  return [
    `Imported: ${taken.join(', ') || 'the defaults'}.`,
    ...notes,
    ...(left.length ? [`Left out: ${left.join(' ')}`] : []),
    'Undo brings back what you had.',
  ];
}

export function Import({ onTheme }: { onTheme: (draft: Draft) => void }): ReactElement {
  const [text, setText] = useState('');
  const [report, setReport] = useState<string[]>([]);

  function read(source: string): void {
    try {
      if (source.length > MAX_BYTES) throw new Error('It is too large for a theme.');
      // What is copied from a chat or a ticket comes in a code fence.
      const theme = source
        .trim()
        .replace(/^```\w*|```$/g, '')
        .trim();
      const imported = theme.startsWith('{') ? fromDesignTokens(theme) : fromCss(theme);
      onTheme(imported.draft);
      setReport(reportOf(imported));
    } catch (error) {
      const cause = error instanceof SyntaxError ? 'It is not valid JSON. ' : '';
      setReport([`Nothing was imported. ${cause}${(error as Error).message}`]);
    }
  }

  return (
    <div>
      <label>
        Or paste a theme: CSS, shadcn/ui’s variables or design tokens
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
      <output aria-label="Import result">
        {report.map((line) => (
          <span key={line}>{line} </span>
        ))}
      </output>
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
    </div>
  );
}
