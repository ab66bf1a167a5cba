// A key in React state. `declare` marks what your app supplies.
import { KeyturnOutlet, KeyturnProvider, useStateKeyStorage } from 'keyturn';
import { useState, type ReactNode } from 'react';

declare function putKey(key: string): Promise<void>; // Keeps it for the next visit.
declare function Routes(props: { apiKey: string | null; onSignOut: () => void }): ReactNode;

export function App({ user }: { user: { id: string; apiKey: string } }) {
  const [key, setKey] = useState<string | null>(user.apiKey);
  const storage = useStateKeyStorage({
    id: user.id,
    value: key,
    async onChange(next) {
      setKey(next);
      if (next) await putKey(next);
    },
  });
  return (
    <KeyturnProvider storage={storage}>
      <Routes apiKey={key} onSignOut={() => setKey(null)} />
      <KeyturnOutlet />
    </KeyturnProvider>
  );
}
