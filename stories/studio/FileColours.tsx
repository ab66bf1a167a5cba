import { useState, type ReactElement } from 'react';
import type { NamedColour } from './imported.js';

const MOST_SHOWN = 100;

/** So that “blue dark” finds `blueDark` and `blue.dark`. */
const matches = ({ name, value }: NamedColour, search: string): boolean =>
  search
    .toLowerCase()
    .split(/[\s./_-]+/)
    .every((word) => `${name} ${value}`.toLowerCase().includes(word));

interface FileColoursProps {
  colours: NamedColour[];
  /** What a colour is picked for. */
  purpose: string;
  onPick: (value: string) => void;
}

/** The colours of the file that was imported, by their names there. */
export function FileColours({ colours, purpose, onPick }: FileColoursProps): ReactElement {
  const [search, setSearch] = useState('');
  const found = colours.filter((colour) => matches(colour, search));
  return (
    <div className="file-colours" role="group" aria-label={`Your file’s colours, for ${purpose}`}>
      <input
        type="search"
        aria-label="Search your file’s colours"
        placeholder={`Search your file’s ${colours.length} colours`}
        value={search}
        onChange={({ target }) => setSearch(target.value)}
      />
      <div>
        {found.slice(0, MOST_SHOWN).map(({ name, value }) => (
          <button key={name} type="button" title={value} onClick={() => onPick(value)}>
            <span className="swatch" style={{ background: value }} />
            {name}
          </button>
        ))}
      </div>
      <output className="muted">
        {!found.length && 'No colour has that name.'}
        {found.length > MOST_SHOWN && `${found.length - MOST_SHOWN} more: search to find them.`}
      </output>
    </div>
  );
}
