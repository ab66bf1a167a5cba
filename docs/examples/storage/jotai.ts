// Call the hook above your routes, and pass its result as `storage`.
import { useAtom } from 'jotai';
import { atomWithStorage } from 'jotai/utils';
import { useStateKeyStorage } from 'keyturn';

export const keyAtom = atomWithStorage<string | null>('api-key', null);

export function useAtomStorage(userId: string) {
  const [key, setKey] = useAtom(keyAtom);
  return useStateKeyStorage({ id: userId, value: key, onChange: setKey });
}
