import { toHex } from '../../core/key.js';

const FORMAT = 'v1';
const MIN_SECRET = 32;
const MAKE_ONE = 'Make one with: openssl rand -base64 32';

/** Encrypts keys with AES-256-GCM, each bound to the id of its row. docs/internals/formats.md has the format. */
export interface Cipher {
  encrypt(id: string, key: string): Promise<string>;
  /** `isCurrent`: the first secret encrypted it. Rejects if no secret fits. */
  decrypt(id: string, ciphertext: string): Promise<{ key: string; isCurrent: boolean }>;
}

const bytesOf = (text: string): Uint8Array<ArrayBuffer> => new TextEncoder().encode(text);
const fromHex = (hex: string): Uint8Array<ArrayBuffer> =>
  Uint8Array.from(hex.match(/../g) ?? [], (byte) => parseInt(byte, 16));

async function deriveKey(secret: string): Promise<CryptoKey> {
  const material = await crypto.subtle.importKey('raw', bytesOf(secret), 'HKDF', false, ['deriveKey']);
  const hkdf = {
    name: 'HKDF',
    hash: 'SHA-256',
    salt: new Uint8Array(),
    info: bytesOf(`keyturn vault ${FORMAT}`),
  };
  return crypto.subtle.deriveKey(hkdf, material, { name: 'AES-GCM', length: 256 }, false, [
    'encrypt',
    'decrypt',
  ]);
}

const gcm = (id: string, iv: Uint8Array<ArrayBuffer>): AesGcmParams => ({
  name: 'AES-GCM',
  iv,
  additionalData: bytesOf(id),
});

/** Throws at once on a weak secret. The first of several encrypts, and all decrypt. */
export function createCipher(secret: string | string[]): Cipher {
  const [first, ...older] = [secret].flat();
  if (!first || [first, ...older].some((text) => typeof text !== 'string' || text.trim().length < MIN_SECRET))
    throw new TypeError(`The vault needs a secret of ${MIN_SECRET} characters or more. ${MAKE_ONE}`);
  // Derived on first use: Cloudflare Workers allow no such work while a module loads.
  const derived = new Map<string, CryptoKey>();
  async function keyFor(text: string): Promise<CryptoKey> {
    const key = derived.get(text) ?? (await deriveKey(text));
    derived.set(text, key);
    return key;
  }

  return {
    async encrypt(id, key) {
      const iv = crypto.getRandomValues(new Uint8Array(12));
      const sealed = await crypto.subtle.encrypt(gcm(id, iv), await keyFor(first), bytesOf(key));
      return [FORMAT, toHex(iv), toHex(new Uint8Array(sealed))].join('.');
    },
    async decrypt(id, ciphertext) {
      const [format, iv = '', sealed = ''] = ciphertext.split('.');
      if (format !== FORMAT)
        throw new Error('The stored key is in a format that this release does not know.');
      for (const text of [first, ...older]) {
        const opened = await crypto.subtle
          .decrypt(gcm(id, fromHex(iv)), await keyFor(text), fromHex(sealed))
          .catch(() => undefined);
        if (opened) return { key: new TextDecoder().decode(opened), isCurrent: text === first };
      }
      throw new Error(
        'The stored key cannot be decrypted: the secret is wrong, or the row was changed or copied. vault.reencrypt() names every such row.',
      );
    },
  };
}
