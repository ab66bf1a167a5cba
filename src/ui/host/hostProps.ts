import { REPLAY_CLASSES } from '../config.js';

export type Props = Record<string, unknown>;

/** Where a field has the props for its element. Other components have them at the top. */
export const NESTED_PROPS = ['inputProps', 'controlProps'];

/** `props` with none of our classes, and with no `undefined` that would undo a prop of the host's own. */
export function forHost(props: object): Props {
  const given: Props = { ...props };
  const ours = [`keyturn-${given['data-keyturn']}`, ...REPLAY_CLASSES];
  const classes = (given.className as string | undefined)?.split(' ').filter((name) => !ours.includes(name));
  given.className = classes?.join(' ') || undefined;
  for (const [name, value] of Object.entries(given)) {
    if (value === undefined) delete given[name];
    else if (NESTED_PROPS.includes(name)) given[name] = forHost(value as object);
  }
  return given;
}
