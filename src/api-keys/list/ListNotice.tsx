import type { ReactElement } from 'react';
import { useConfig } from '../../ui/config.js';
import { Notice } from '../../ui/Notice.js';
import { labelOf } from '../config.js';
import type { CardNotice } from '../model/listChange.js';
import { findKey, type Row } from '../model/rows.js';

interface Props {
  notice: CardNotice;
  rows: Row[];
  /** It has been read, and only keeps its place. */
  isEarlier?: boolean;
}

export function ListNotice({ notice, rows, isEarlier }: Props): ReactElement {
  const config = useConfig();
  const { text, tone, row } = notice;
  // "It may still work" would be untrue of a disabled key.
  const isDisabled = text === 'revokedStillListed' && findKey(rows, row)?.isDisabled;
  const sentence = config.t(isDisabled ? 'revokedButDisabled' : text, { name: labelOf(config, row) });
  // This notice takes the focus from a row that has left, which makes a screen reader read it.
  const role =
    tone === 'success' ? { role: 'group', 'aria-label': sentence, tabIndex: -1 } : { role: 'alert' };
  return (
    <Notice tone={isEarlier ? 'neutral' : tone} {...(!isEarlier && role)}>
      {sentence}
    </Notice>
  );
}
