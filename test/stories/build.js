import { ROOT, run } from '../support/shell.js';

export default async function build() {
  await run(ROOT, 'npm', 'run', 'build-storybook');
}
