/** Table 5.1 of Khan (2010), in integers. */
export function byTable(x: number[], y: number[]): number[] {
  const carries = x.map((digit, place) => {
    const mayBorrow = x[place - 1] < 0 || y[place - 1] < 0;
    return (mayBorrow ? Math.floor : Math.ceil)((digit + y[place]) / 2);
  });
  return [
    ...x.map((digit, place) => digit + y[place] - 2 * carries[place] + (carries[place - 1] ?? 0)),
    carries[x.length - 1],
  ];
}
