import type { ReactElement } from 'react';
import { useConfig } from './config.js';
import { draw } from './host/draw.js';
import type { IconName, Tone } from './host/types.js';
import { Icon } from './Icon.js';
import { IconAndText } from './Notice.js';

interface Props {
  tone: Tone;
  icon: IconName;
  text: string;
}

export function Badge({ tone, icon, text }: Props): ReactElement {
  const config = useConfig();
  const props = {
    ...config.part('key-badge'),
    tone,
    'data-tone': tone,
    icon: <Icon name={icon} />,
    children: <span>{text}</span>,
  };
  return draw(config, 'Badge', props, <IconAndText as="span" given={props} />);
}
