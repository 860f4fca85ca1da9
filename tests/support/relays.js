/** Examines a rig's TR-100M once its factory relay delay has run out. */
export async function settled({ unit, examine, pass }) {
  await examine(unit);
  await pass(6000);
  return examine(unit);
}
