/**
 * React's development build takes a stack trace for each element, by calling `Error()`, to say in a warning
 * which component made it. That is a fifth of a test's time, so all elements get the same one. The warnings
 * stay, and so does the trace of every other error. It uses no outer name, so a page can run its text.
 */
export function skipOwnerStacks() {
  const RealError = Error.prototype.constructor; // Each test file calls this again.
  const frame = new Error('react-stack-top-frame');
  globalThis.Error = new Proxy(RealError, {
    apply: (_target, _this, args) => (args[0] === frame.message ? frame : RealError(...args)),
  });
}
