/** Lets a test answer one function in the unit's place; `usual()` is what the unit would have done. */
export function intercept(unit, fn, answer) {
  const serve = unit.serve.bind(unit);
  unit.serve = (asked, data) => (asked === fn ? answer(data, () => serve(asked, data)) : serve(asked, data));
}
