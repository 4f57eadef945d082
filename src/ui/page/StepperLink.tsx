import type { ComponentProps } from 'react';

interface StepperLinkProps extends Omit<ComponentProps<'a'>, 'href'> {
  /** Fields of the Stepper's state. */
  run: object;
}

export function addressOf(page: string, state: object): string {
  const fields = Object.entries(state).map(([field, value]) => [field, String(value)]);
  return `#/${page}?${new URLSearchParams(fields)}`;
}

export function StepperLink({ run, className = 'button', ...link }: StepperLinkProps) {
  return <a className={className} href={addressOf('stepper', run)} {...link} />;
}
