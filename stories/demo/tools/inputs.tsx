import type { ReactElement } from 'react';

interface InputProps<Value> {
  label: string;
  value: Value | undefined;
  onChange: (value: Value) => void;
}

type ChoiceProps = InputProps<string> & { labels: Record<string, string> };
type ToggleProps = InputProps<boolean> & { radioGroup?: string };

export const Choice = ({ label, value = '', labels, onChange }: ChoiceProps): ReactElement => (
  <label>
    {label}
    <select value={value} onChange={({ target }) => onChange(target.value)}>
      {Object.entries(labels).map(([option, text]) => (
        <option key={option} value={option}>
          {text}
        </option>
      ))}
    </select>
  </label>
);

export function Toggle({ label, value = false, radioGroup, onChange }: ToggleProps): ReactElement {
  const type = radioGroup ? 'radio' : 'checkbox';
  return (
    <label className="choice">
      <input type={type} name={radioGroup} checked={value} onChange={() => onChange(!value)} />
      {label}
    </label>
  );
}
