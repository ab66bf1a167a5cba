// For drivers that cannot read the console.
window.problems = [];
for (const level of ['error', 'warn']) {
  const log = console[level];
  console[level] = (...args) => [window.problems.push(args.join(' ')), log(...args)];
}
addEventListener('error', ({ message }) => window.problems.push(message));
addEventListener('unhandledrejection', ({ reason }) => window.problems.push(String(reason)));
