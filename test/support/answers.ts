/** A stand-in for the engine that answers only when the test says so. */
export function lateAnswers() {
  const asked = [];
  const ask = (...args) => new Promise((resolve, reject) => asked.push({ args, resolve, reject }));
  async function answer(make) {
    await settled();
    const { args, resolve, reject } = asked.shift();
    Promise.resolve()
      .then(() => make(...args))
      .then(resolve, reject);
    await settled();
  }
  return { asked, ask, answer };
}

export const settled = () => new Promise((resolve) => setTimeout(resolve));
export const success = (value) => ({ ok: true, value, problems: [] });
export const mistake = (field, value) => ({
  ok: false,
  value,
  problems: [{ field, message: `Bad ${field}.` }],
});
