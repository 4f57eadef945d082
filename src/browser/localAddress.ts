/** Whether an address leads each reader to their own computer, so that it is of no use to anyone else. */
export function isLocal({ protocol, hostname }: Pick<URL, 'protocol' | 'hostname'>): boolean {
  return protocol === 'file:' || /^(?:(?:.+\.)?localhost|127(?:\.\d+){3}|0\.0\.0\.0|\[::1\])$/.test(hostname);
}

/** To follow a sentence about a link to this copy of Bitloom. */
export const localWarning = () => (isLocal(location) ? ' It works only on this computer.' : '');
