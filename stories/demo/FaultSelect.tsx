import type { ReactElement } from 'react';

interface FaultSelectProps {
  faults: Record<string, string>;
  value: string | undefined;
  onChange: (fault: string) => void;
}

export function FaultSelect({ faults, value, onChange }: FaultSelectProps): ReactElement {
  return (
    <label>
      Next request
      <select value={value ?? ''} onChange={(event) => onChange(event.target.value)}>
        <option value="">Works</option>
        {Object.entries(faults).map(([name, text]) => (
          <option key={name} value={name}>
            {text}
          </option>
        ))}
      </select>
    </label>
  );
}
