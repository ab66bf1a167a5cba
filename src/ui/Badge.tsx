import type { ReactElement } from 'react';
import type { Config } from './config.js';
import { draw } from './host/draw.js';
import type { IconName, Tone } from './host/types.js';
import { Icon } from './Icon.js';
import { IconAndText } from './Notice.js';

interface Props {
  config: Config;
  tone: Tone;
  icon: IconName;
  text: string;
}

export function Badge({ config, tone, icon, text }: Props): ReactElement {
  const props = {
    ...config.part('key-badge'),
    tone,
    'data-tone': tone,
    icon: <Icon config={config} name={icon} />,
    children: <span>{text}</span>,
  };
  return draw(config, 'Badge', props, <IconAndText as="span" given={props} />);
}
