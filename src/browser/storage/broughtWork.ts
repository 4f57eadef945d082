/** A link is saved only once it is edited. Text that the user pasted on the start page is their own, and is saved at once. */

let isExpected = false;

export function expectOwnWork(): void {
  isExpected = true;
}

/** True once, for the opening that follows. */
export function takeOwnWork(): boolean {
  const wasExpected = isExpected;
  isExpected = false;
  return wasExpected;
}
