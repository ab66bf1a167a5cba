import { useState, type ReactElement } from 'react';
import { useAnswer } from '../client.js';

export function TryKey(): ReactElement {
  const [text, setText] = useState('');
  const { answer, silence } = useAnswer<boolean>('try', text.trim());
  return (
    <section>
      <h2>Try a key</h2>
      <label>
        Paste a key to see if the backend accepts it
        <input spellCheck={false} value={text} onChange={({ target }) => setText(target.value)} />
      </label>
      <output>{silence ? 'No answer' : answer !== undefined && (answer ? 'Accepted' : 'Refused')}</output>
    </section>
  );
}
