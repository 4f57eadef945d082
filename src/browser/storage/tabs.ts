/** What a tab tells the others after it has changed the database. */
export type TabMessage =
  | { kind: 'document'; page: string; id: string }
  | { kind: 'progress'; student: string; entries: Record<string, string | undefined> }
  | { kind: 'students' }
  | { kind: 'cleared' };

let channel: BroadcastChannel | undefined;

export function onTabMessage(listener: (message: TabMessage) => void): void {
  channel ??= new BroadcastChannel('bitloom');
  channel.addEventListener('message', ({ data }) => listener(data));
}

export function notifyTabs(message: TabMessage): void {
  channel?.postMessage(message);
}

/** No two tabs run work of one name at once. Locks need HTTPS; without them, a clash is saved as a copy. */
export function withLock(name: string, work: () => Promise<void>): Promise<void> {
  return navigator.locks ? navigator.locks.request(`bitloom:${name}`, work) : work();
}
