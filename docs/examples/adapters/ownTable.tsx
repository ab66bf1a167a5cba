// With a function as its child, ApiKeys draws only the dialogs. The function also gets `rename(key)`.
// `keys` has only what your list has. While that lacks a person's first key, `status` is loading, and after ten seconds error.
// `stateOf` has no state for a disabled key: read `key.isDisabled`.
import { ApiKeys, type KeyServiceLike } from 'keyturn';

export const Keys = ({ service }: { service: KeyServiceLike }) => (
  <ApiKeys service={service}>
    {({ status, keys, stateOf, create, regenerate, revoke, reload }) => (
      <ul aria-busy={status === 'loading'}>
        {keys.map((key) => (
          <li key={key.id}>
            {key.name} ({stateOf(key)})
            <button onClick={() => regenerate(key)}>Regenerate</button>
            <button onClick={() => revoke(key)}>Revoke</button>
          </li>
        ))}
        <li>{status === 'error' ? <button onClick={reload}>Reload</button> : <button onClick={create}>Create</button>}</li>
      </ul>
    )}
  </ApiKeys>
);
