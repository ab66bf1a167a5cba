// Call the hook above your routes, and pass its result as `storage`.
import { useQuery, useQueryClient } from '@tanstack/react-query';
import { useStateKeyStorage } from 'keyturn';

// Authenticate these two by session: the old key is dead by the time of the save.
declare function getKey(): Promise<string | null>;
declare function putKey(key: string): Promise<void>;

export function useQueryStorage(userId: string) {
  const client = useQueryClient();
  const queryKey = ['api-key', userId];
  const { data, isPending, isError } = useQuery({ queryKey, queryFn: getKey });
  async function onChange(key: string | null) {
    if (!key) return client.setQueryData(queryKey, null); // A sign-out. The backend keeps its copy.
    await putKey(key);
    await client.invalidateQueries({ queryKey });
  }
  return useStateKeyStorage({ id: userId, value: data, isLoading: isPending, isError, onChange });
}
