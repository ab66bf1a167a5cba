import { spawnSync } from 'node:child_process';

/** Installs Debian packages. False where there is no apt, or no right to use it. */
export function aptInstall(...packages) {
  const apt = (...args) => {
    const [command, ...rest] = [...(process.getuid?.() === 0 ? [] : ['sudo']), 'apt-get', '-qq', ...args];
    const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
    return spawnSync(command, rest, { stdio: ['inherit', 'ignore', 'inherit'], env }).status === 0;
  };
  apt('update');
  return apt('install', '-y', ...packages);
}
