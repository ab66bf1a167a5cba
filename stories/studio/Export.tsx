import { useState, type ReactElement } from 'react';

interface ExportProps {
  label: string;
  file?: string;
  text: string;
}

export function CopyButton({ label, text }: ExportProps): ReactElement {
  const [copy, setCopy] = useState({ text: '', status: '' });

  async function copyText(): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      setCopy({ text, status: 'Copied.' });
    } catch {
      setCopy({ text, status: 'Copying was refused. Select the text under Export, and copy it.' });
    }
  }

  return (
    <span>
      <button type="button" onClick={copyText}>
        Copy {label}
      </button>{' '}
      <output>{copy.text === text && copy.status}</output>
    </span>
  );
}

export function Export({ label, file, text }: ExportProps): ReactElement {
  return (
    <div>
      <label>
        {label}
        <textarea readOnly rows={file ? 6 : 2} aria-label={label} value={text} />
      </label>
      <div className="row">
        <CopyButton label={label} text={text} />
        {file && (
          <a href={`data:text/plain;charset=utf-8,${encodeURIComponent(text)}`} download={file}>
            Download {file}
          </a>
        )}
      </div>
    </div>
  );
}
