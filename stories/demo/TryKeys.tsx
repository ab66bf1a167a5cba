import { useState, type ReactElement } from 'react';
import { maskKey } from '../../src/core/index.js';
import { useKeyStorage } from '../../src/index.js';

function TryKey({ label, apiKey }: { label: string; apiKey: string | null }): ReactElement {
  const [result, setResult] = useState('');

  async function call(): Promise<void> {
    setResult('Calling…');
    const response = await fetch('/syncline/v1/user/info', { headers: { 'X-API-Key': apiKey! } }).catch(
      () => null,
    );
    setResult(response ? `${response.status} ${response.statusText}` : 'No answer');
  }

  return (
    <div className="row">
      <button type="button" disabled={!apiKey} onClick={call}>
        {label}
      </button>
      <code className="muted">{apiKey ? maskKey(apiKey) : 'none yet'}</code>
      <output aria-label={`${label}: result`}>{result}</output>
    </div>
  );
}

export function TryKeys(): ReactElement {
  const { apiKey } = useKeyStorage();
  const [keys, setKeys] = useState({ current: apiKey, old: null as string | null });
  if (apiKey !== keys.current) setKeys({ current: apiKey, old: keys.current ?? keys.old });

  return (
    <section>
      <h2>Try a call</h2>
      <p className="muted">
        Sends <code>GET /v1/user/info</code>. Regenerate first, then compare.
      </p>
      <TryKey key={`old ${keys.old}`} label="Call with the old key" apiKey={keys.old} />
      <TryKey key={`current ${apiKey}`} label="Call with the current key" apiKey={apiKey} />
    </section>
  );
}
