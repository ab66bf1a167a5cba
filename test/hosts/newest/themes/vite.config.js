import { readdirSync } from 'node:fs';

const input = readdirSync('vite').map((theme) => `vite/${theme}/index.html`);

export default { build: { rolldownOptions: { input } } };
