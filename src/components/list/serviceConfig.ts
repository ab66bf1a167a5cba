import type { ServiceSubject } from '../../core/service/list.js';
import type { Row } from '../../core/service/rows.js';
import type { Placement } from '../dialog/Modal.js';
import type { Config } from '../parts/config.js';

export type ServiceConfig = Config & ServiceSubject & { placement: Placement };

const MAX_NAME = 60;
const RIGHT_TO_LEFT = /[\u0590-\u08ff\u202a-\u202e\u2066-\u2069]/;

/** Says which key, within a sentence. Names need not differ, so the hint goes with it. */
export function labelOf({ t, locale }: Config, { id, name, hint = name ? undefined : id }: Row): string {
  const letters = [...(name ?? t('title'))];
  const short = letters.length > MAX_NAME ? `${letters.slice(0, MAX_NAME).join('')}…` : letters.join('');
  // A name or hint that runs the other way must not reorder the sentence around it.
  const apart = (text: string): string =>
    locale?.dir === 'rtl' || RIGHT_TO_LEFT.test(text) ? `\u2068${text}\u2069` : text;
  return hint ? `${apart(short)} (${apart(hint)})` : apart(short);
}
