import type { ComponentProps } from 'react';

interface StepperLinkProps extends Omit<ComponentProps<'a'>, 'href'> {
  /** Fields of the Stepper's state. */
  run: object;
}

export function StepperLink({ run, className = 'button', ...link }: StepperLinkProps) {
  const fields = Object.entries(run).map(([field, value]) => [field, String(value)]);
  return <a className={className} href={`#/stepper?${new URLSearchParams(fields)}`} {...link} />;
}
