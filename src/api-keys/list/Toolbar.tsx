import { useId, type ChangeEvent, type KeyboardEvent, type ReactElement } from 'react';
import { Button } from '../../ui/Button.js';
import { secretProps, useConfig } from '../../ui/config.js';
import { submitOnEnter } from '../../ui/dom/elements.js';
import { hostOrOwn } from '../../ui/host/hostOrOwn.js';
import { FEW_KEYS } from './search.js';

interface ToolbarProps {
  count: number;
  /** How many match, during a search. */
  foundCount: number | undefined;
  query: string;
  onSearch: (query: string) => void;
  onCreate: (() => void) | undefined;
}

function Search({ query, onSearch }: Pick<ToolbarProps, 'query' | 'onSearch'>): ReactElement {
  const config = useConfig();
  const label = config.t('search');
  const inputProps = {
    // A whole key may be pasted here.
    ...secretProps(config, 'search'),
    dir: undefined,
    id: useId(),
    type: 'search',
    form: '',
    autoComplete: 'off',
    spellCheck: false,
    value: query,
    onChange: ({ target }: ChangeEvent<HTMLInputElement>) => onSearch(target.value),
    onKeyDown: (event: KeyboardEvent) => submitOnEnter(event, () => undefined),
  } as const;
  return hostOrOwn(
    config,
    'TextField',
    { label, inputProps },
    <input {...inputProps} aria-label={label} placeholder={label} />,
  );
}

/** Above the list: the count, the search and Create. */
export function Toolbar({ count, foundCount, query, onSearch, onCreate }: ToolbarProps): ReactElement {
  const { t, part, lang } = useConfig();
  const numbers = { count: count.toLocaleString(lang), found: foundCount?.toLocaleString(lang) ?? '' };
  const whole = count === 1 ? 'keyCountOne' : 'keyCount';
  // It stays while it has text in it, though a revoke may leave few keys.
  const hasSearch = count > FEW_KEYS || query !== '';
  return (
    <div {...part('toolbar')}>
      <span {...part('key-count')} aria-live={hasSearch ? 'polite' : undefined}>
        {count > 0 && t(foundCount === undefined ? whole : 'keyCountFound', numbers)}
      </span>
      {hasSearch && <Search query={query} onSearch={onSearch} />}
      {onCreate && (
        <Button part="create" variant="primary" aria-haspopup="dialog" onClick={onCreate}>
          {t('create')}
        </Button>
      )}
    </div>
  );
}
