import type { ReactElement } from 'react';
import { Icon } from './Icon.js';
import type { Kit } from './kit.js';
import { TONE_ICONS, type Tone } from './Notice.js';

export interface News {
  text: string;
  tone?: Tone;
  /** A new count is announced again, even with the same text. */
  count?: number;
}

/** Orca drops a message that equals the last, so every other one ends in a space. */
export const again = (text: string, count = 1): string => (count % 2 ? text : `${text}\u00a0`);

/** What an action did. It is the last thing in a dialog, so that its coming moves no button. */
export function Status({ kit, news }: { kit: Kit; news: News | false | undefined }): ReactElement {
  return (
    <p {...kit.part('status')} role="status" data-tone={news ? news.tone : undefined}>
      {news && news.tone && <Icon kit={kit} name={TONE_ICONS[news.tone]} />}
      {news && <span key={`${news.count} ${news.text}`}>{again(news.text, news.count)}</span>}
    </p>
  );
}
