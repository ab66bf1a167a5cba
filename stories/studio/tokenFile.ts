import { LONGEST_VALUE } from './fields.js';
import { DEEPEST, shortened } from './imported.js';

/** Our name under `$extensions`, for what the format cannot say. */
export const OURS = 'keyturn';

type Node = Record<string, unknown>;

export interface FileToken {
  path: string[];
  /** Its own, or that of the nearest group. */
  type: unknown;
  value: unknown;
  /** Some tools keep a value for each mode under `$extensions`, or in `darkValue`. */
  hasModes: boolean;
  /** The expression that our export keeps beside the plain value that it came to. */
  ours: { css?: string; for?: string } | undefined;
}

const isNode = (value: unknown): value is Node =>
  typeof value === 'object' && !!value && !Array.isArray(value);

/** Before the format had its `$`, a token had a `value`. A group may also have a member of that name. */
const isOlderToken = ({ value, type }: Node): boolean =>
  value !== undefined &&
  (typeof type === 'string' || !isNode(value) || ['unit', 'colorSpace', 'blur'].some((key) => key in value));

const isToken = (node: Node): boolean => '$value' in node || '$ref' in node || isOlderToken(node);

const valueOf = (node: Node): unknown => ('$ref' in node ? { $ref: node.$ref } : (node.$value ?? node.value));

/** The most values that one token may hold, with those of its aliases. A shadow of ten layers has about 200. */
const MOST_PARTS = 1000;

/** A file with more groups than this at its top is not one of sets. */
const MOST_SETS = 100;

/** A design-tokens file: every token by its path, and the values that their aliases stand for. */
export class TokenFile {
  readonly tokens: FileToken[] = [];
  /** The paths of what is neither a token nor a group. */
  readonly valueless: string[][] = [];
  /** The groups that take their tokens from another. */
  readonly extending: string[] = [];
  readonly #root: Node;
  readonly #sets: string[];

  constructor(root: Node) {
    this.#root = root;
    this.#sets = Object.keys(root).slice(0, MOST_SETS);
    this.#collect(root, [], undefined);
  }

  #collect(group: Node, path: string[], outerType: unknown): void {
    if (path.length > DEEPEST) throw new Error(`Its groups are nested more than ${DEEPEST} deep.`);
    if ('$extends' in group) this.extending.push(path.join('.'));
    const groupType = group.$type ?? outerType;
    for (const [name, node] of Object.entries(group)) {
      if (name.startsWith('$') && name !== '$root') continue;
      const inner = [...path, name.slice(0, LONGEST_VALUE)];
      if (!isNode(node)) this.valueless.push(inner);
      else if (!isToken(node)) this.#collect(node, inner, groupType);
      else {
        const extensions = (node.$extensions ?? {}) as Node;
        const ours = extensions[OURS] as FileToken['ours'];
        const hasModes = !!(extensions.mode ?? extensions.modes ?? node.darkValue);
        this.tokens.push({
          path: inner,
          type: node.$type ?? node.type ?? groupType,
          value: valueOf(node),
          hasModes,
          ours,
        });
      }
    }
  }

  #at(path: string[]): unknown {
    const found = path.reduce<unknown>(
      (node, key) =>
        node && typeof node === 'object' && Object.hasOwn(node, key) ? (node as Node)[key] : undefined,
      this.#root,
    );
    return isNode(found) && isToken(found) && path.at(-1) !== '$value' ? valueOf(found) : found;
  }

  /** Tokens Studio keeps sets at the top, and leaves the set out of an alias. The token's own set comes first. */
  #target(alias: string, { path }: FileToken): unknown {
    const keys = alias.split('.');
    const near = this.#at(keys) ?? this.#at([path[0]!, ...keys]);
    if (near !== undefined) return near;
    const found = this.#sets.map((set) => this.#at([set, ...keys])).filter((value) => value !== undefined);
    return found.length === 1 ? found[0] : undefined;
  }

  /** The value of `token` with every alias filled in. Throws with the alias that cannot be. */
  resolve(token: FileToken): unknown {
    let parts = 0;
    const fill = (value: unknown, depth: number): unknown => {
      if (depth > DEEPEST) throw new Error('Its aliases go round in a circle, or too deep.');
      if (++parts > MOST_PARTS || (typeof value === 'string' && value.length > LONGEST_VALUE))
        throw new Error(`It is longer than ${LONGEST_VALUE} characters.`);
      const alias = typeof value === 'string' ? /^\{([^{}]+)\}$/.exec(value)?.[1] : undefined;
      const pointer = isNode(value) && typeof value.$ref === 'string' ? value.$ref : undefined;
      if (alias ?? pointer) {
        const target = alias ? this.#target(alias, token) : this.#at(pointer!.split('/').slice(1));
        if (target === undefined) throw new Error(`The file has no “${shortened(alias ?? pointer!)}”.`);
        return fill(target, depth + 1);
      }
      if (Array.isArray(value)) return value.map((item) => fill(item, depth + 1));
      if (!isNode(value)) return value;
      return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, fill(part, depth + 1)]));
    };
    return fill(token.value, 0);
  }
}
