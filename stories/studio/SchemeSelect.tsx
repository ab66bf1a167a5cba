import type { ReactElement } from 'react';
import { SCHEMES, type Draft } from './draft.js';

/** How the exported CSS turns dark. */
export function SchemeSelect({
  draft,
  onChange,
}: {
  draft: Draft;
  onChange: (draft: Draft) => void;
}): ReactElement {
  const choose = (value: string): void =>
    onChange({
      ...draft,
      only: SCHEMES.find((scheme) => scheme === value),
      hasDarkClass: value === 'class' || undefined,
      followsSystem: value === 'system' || undefined,
    });
  const follows = (draft.hasDarkClass && 'class') || (draft.followsSystem && 'system') || '';
  return (
    <label className="switch">
      Exported scheme
      <select value={draft.only ?? follows} onChange={({ target }) => choose(target.value)}>
        <option value="">Follows the page</option>
        <option value="class">Follows a .dark class</option>
        <option value="system">Follows the system</option>
        <option value="light">Always light</option>
        <option value="dark">Always dark</option>
      </select>
    </label>
  );
}
