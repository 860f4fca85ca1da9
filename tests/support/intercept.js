/** Lets a test answer one function in the unit's place; `usual()` is what the unit would have done. */
export function intercept(unit, fn, answer) {
  withQuirk(unit, (asked, data, serve) => (asked === fn ? answer(data, () => serve()) : serve()));
}

/** Lets `change(fn, data, serve)` answer in the unit's place; `serve()` gives what the unit would have said. */
export function withQuirk(unit, change) {
  const serve = unit.serve.bind(unit);
  unit.serve = (fn, data) =>
    change(fn, data, (...other) => (other.length > 0 ? serve(...other) : serve(fn, data)));
  return unit;
}
