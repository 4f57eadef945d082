import type { ComponentProps } from 'react';
import { FORMAT_VERSION } from '../../engine/format.ts';

interface StepperLinkProps extends Omit<ComponentProps<'a'>, 'href'> {
  /** Fields of the Stepper's state. */
  run: object;
}

export function addressOf(page: string, state: object): string {
  const fields = Object.entries(state).map(([field, value]) => [field, String(value)]);
  return `#/${page}?${new URLSearchParams(fields)}`;
}

/** `addressOf` gives fields that are left out their meaning in format 1. This gives them today's defaults. */
export function currentAddressOf(page: string, state: object): string {
  return `${addressOf(page, { v: FORMAT_VERSION, ...state })}&end`;
}

export function StepperLink({ run, className = 'button', ...link }: StepperLinkProps) {
  return <a className={className} href={addressOf('stepper', run)} {...link} />;
}
