import { useEffect, useRef, useState, type ReactElement } from 'react';
import type { Draft } from './draft.js';
import { fromCss } from './importCss.js';
import type { Imported, NamedColour } from './imported.js';
import { fromDesignTokens } from './importTokens.js';

const MAX_MEGABYTES = 5;
const MOST_REASONS = 12;

function checkSize({ size }: Blob): void {
  if (size > MAX_MEGABYTES * 2 ** 20) throw new Error(`It is larger than the limit of ${MAX_MEGABYTES} MB.`);
}

/** Unlike `file.text()`, a FileReader also reads the UTF-16 that Windows tools save. */
const textOf = (file: File): Promise<string> =>
  new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result as string);
    reader.onerror = () => reject(reader.error);
    reader.readAsText(file);
  });

function importText(source: string): Imported {
  const theme = source
    .trim()
    // What is copied from a chat or a ticket comes in a code fence, and with no-break spaces.
    .replace(/^```\w*|```$/g, '')
    .replaceAll('\u00a0', ' ')
    .trim();
  return theme.startsWith('{') ? fromDesignTokens(theme) : fromCss(theme);
}

function reportOf({ draft, colours, left, notes }: Imported): string[] {
  const more = left.length > MOST_REASONS ? ` And ${left.length - MOST_REASONS} more.` : '';
  const leftOut = left.length ? [`Left out: ${left.slice(0, MOST_REASONS).join(' ')}${more}`] : [];
  if (!draft)
    return [
      `Found ${colours.length} ${colours.length === 1 ? 'colour' : 'colours'}. Pick your brand’s above, or one for each token under Tokens.`,
      ...leftOut,
    ];
  const taken = [...new Set([draft.light, draft.dark, draft.shared].flatMap(Object.keys))];
  return [
    `Imported: ${taken.join(', ') || 'the defaults'}.`,
    ...notes,
    ...leftOut,
    'Undo brings back what you had.',
  ];
}

interface ImportProps {
  onTheme: (draft: Draft) => void;
  onColours: (colours: NamedColour[]) => void;
}

export function Import({ onTheme, onColours }: ImportProps): ReactElement {
  const [text, setText] = useState('');
  const [report, setReport] = useState<string[]>([]);
  const result = useRef<HTMLOutputElement>(null);
  useEffect(() => void (report.length && result.current?.scrollIntoView({ block: 'nearest' })), [report]);

  async function read(source: File | string): Promise<void> {
    try {
      checkSize(new Blob([source]));
      const imported = importText(typeof source === 'string' ? source : await textOf(source));
      if (imported.draft) onTheme(imported.draft);
      onColours(imported.colours);
      setReport(reportOf(imported));
    } catch (error) {
      const cause = error instanceof SyntaxError ? 'It is not valid JSON. ' : '';
      setReport([`Nothing was imported. ${cause}${(error as Error).message}`]);
    }
  }

  return (
    <div className="import">
      <label>
        Or paste a theme: CSS, shadcn/ui’s variables or design tokens
        <textarea
          rows={2}
          spellCheck={false}
          value={text}
          onChange={(event) => setText(event.target.value)}
        />
      </label>
      <div className="row">
        <button type="button" onClick={() => read(text)}>
          Import
        </button>
        <label className="switch">
          Or open a file, up to {MAX_MEGABYTES} MB
          <input
            type="file"
            accept=".css,.json,.tokens,.txt"
            onChange={async ({ target }) => {
              if (target.files?.[0]) await read(target.files[0]);
              target.value = '';
            }}
          />
        </label>
      </div>
      <output aria-label="Import result" ref={result}>
        {report.map((line) => (
          <span key={line}>{line} </span>
        ))}
      </output>
    </div>
  );
}
