import type { ReactElement } from 'react';
import { useConfig } from './config.js';
import { hostOrOwn } from './host/hostOrOwn.js';
import type { IconName } from './host/types.js';

const PATHS: Record<IconName, string> = {
  alert: 'M8 2 1.5 13.5h13zM8 6.5v3M8 11.5v0',
  check: 'm3 8.5 3.5 3.5L13 4.5',
  chevron: 'm4 6 4 4 4-4',
  clock: 'M8 2a6 6 0 1 0 0 12A6 6 0 0 0 8 2M8 5v3.5l2 1',
  copy: 'M5.5 5.5h8v8h-8zM2.5 10.5v-8h8',
  download: 'M8 2.5v8M4.5 7 8 10.5 11.5 7M2.5 13.5h11',
  info: 'M8 2a6 6 0 1 0 0 12A6 6 0 0 0 8 2M8 7.5V11M8 5v0',
  key: 'M5 8a3 3 0 1 0 0 6 3 3 0 0 0 0-6M7.2 8.8 13.5 2.5M11.5 4.5l2 2',
  spinner: 'M14 8a6 6 0 1 1-6-6',
  stop: 'M5.5 2h5L14 5.5v5L10.5 14h-5L2 10.5v-5zM6 6l4 4M10 6l-4 4',
};

export function Icon({ name }: { name: IconName }): ReactElement {
  const config = useConfig();
  const props = { ...config.part('icon'), 'data-icon': name, 'aria-hidden': true } as const;
  const ours = (
    <svg
      {...props}
      viewBox="0 0 16 16"
      width="1em"
      height="1em"
      fill="none"
      stroke="currentColor"
      strokeWidth={1.5}
      strokeLinecap="round"
      strokeLinejoin="round"
    >
      <path d={PATHS[name]} />
    </svg>
  );
  return hostOrOwn(config, 'Icon', { ...props, name, children: ours }, ours);
}
