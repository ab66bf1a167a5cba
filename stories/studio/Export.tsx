import { useState, type ReactElement } from 'react';

interface ExportProps {
  label: string;
  file?: string;
  text: string;
}

export function Export({ label, file, text }: ExportProps): ReactElement {
  const [copy, setCopy] = useState({ text: '', status: '' });

  async function copyText(): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      setCopy({ text, status: 'Copied.' });
    } catch {
      setCopy({ text, status: 'Copying was refused. Select the text and copy it.' });
    }
  }

  return (
    <div>
      <label>
        {label}
        <textarea readOnly rows={file ? 6 : 2} aria-label={label} value={text} />
      </label>
      <div className="row">
        <button type="button" onClick={copyText}>
          Copy {label}
        </button>
        {file && (
          <a href={`data:text/plain;charset=utf-8,${encodeURIComponent(text)}`} download={file}>
            Download {file}
          </a>
        )}
        <output>{copy.text === text && copy.status}</output>
      </div>
    </div>
  );
}
