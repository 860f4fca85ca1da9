// Node's own status for a missing file is 1, which to a script means "differences found". buswright.cmd explains this one.
const INCOMPLETE = 90;

await import('./out/main/cli.js').catch((error) => {
  console.error(String(error).split('\n')[0]);
  process.exit(/MODULE_NOT_FOUND/.test(error.code) || error instanceof SyntaxError ? INCOMPLETE : 3);
});
