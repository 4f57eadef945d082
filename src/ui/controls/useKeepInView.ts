import { type RefObject, useEffect, useRef } from 'react';

/**
 * Scrolls a list so that the element matching `selector` shows, whenever `moment` changes. `scrollIntoView`
 * would also scroll the page, away from the picture on a phone.
 */
export function useKeepInView<Container extends HTMLElement>(
  selector: string,
  moment: unknown,
): RefObject<Container | null> {
  const list = useRef<Container>(null);
  // biome-ignore lint/correctness/useExhaustiveDependencies: the moment is the trigger
  useEffect(() => {
    const inner = list.current?.querySelector(selector)?.getBoundingClientRect();
    if (!list.current || !inner) return;
    const outer = list.current.getBoundingClientRect();
    const isLevel = inner.top >= outer.top && inner.bottom <= outer.bottom;
    const isAbreast = inner.left >= outer.left && inner.right <= outer.right;
    list.current.scrollBy(
      isAbreast ? 0 : inner.left - outer.left - 16,
      isLevel ? 0 : inner.top - outer.top - outer.height / 3,
    );
  }, [selector, moment]);
  return list;
}
