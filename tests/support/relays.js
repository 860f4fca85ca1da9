/** Lets a test decide what a unit does with a function: `usual()` is what it would have done. */
export function intercept(unit, fn, replacement) {
  const serve = unit.serve.bind(unit);
  unit.serve = (asked, data) =>
    asked === fn ? replacement(data, () => serve(asked, data)) : serve(asked, data);
}

/** Examines a rig's TR-100M once its factory relay delay has run out. */
export async function settled({ unit, examine, pass }) {
  await examine(unit);
  await pass(6000);
  return examine(unit);
}
