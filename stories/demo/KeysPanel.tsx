import type { ReactElement } from 'react';
import type { MockKeyService } from '../../src/testing/index.js';
import { accessField } from '../sampleKeys.js';

type Shape = Pick<MockKeyService, 'names' | 'fields' | 'extrasOf'>;

interface KeysPanelProps {
  shape: Shape;
  onChange: (change: Shape) => void;
  onAdd: () => void;
}

const withEnvLine: Shape['extrasOf'] = ({ id, apiKey }) => [
  { label: 'Key ID', value: id },
  { label: 'For your .env file', value: `API_KEY=${apiKey}` },
];

/** What the simulated backend's keys are like. */
export function KeysPanel({ shape, onChange, onAdd }: KeysPanelProps): ReactElement {
  return (
    <section>
      <h2>Keys</h2>
      <label>
        Names are
        <select
          value={shape.names ?? 'required'}
          onChange={({ target }) => onChange({ names: target.value as Shape['names'] })}
        >
          <option value="required">Required</option>
          <option value="unique">Unique</option>
          <option value="optional">Optional</option>
          <option value="none">Not used</option>
        </select>
      </label>
      <label>
        Scopes
        <select
          value={shape.fields ? 'on' : ''}
          onChange={({ target }) => onChange({ fields: target.value ? [accessField] : undefined })}
        >
          <option value="">Not used</option>
          <option value="on">Chosen for each key</option>
        </select>
      </label>
      <label>
        A new key comes
        <select
          value={shape.extrasOf ? 'on' : ''}
          onChange={({ target }) => onChange({ extrasOf: target.value ? withEnvLine : undefined })}
        >
          <option value="">Alone</option>
          <option value="on">With an ID and an .env line</option>
        </select>
      </label>
      <div className="row">
        <button type="button" onClick={onAdd}>
          Add 37 keys, to see after Reload
        </button>
      </div>
    </section>
  );
}
