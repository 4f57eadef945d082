import type { Place } from '../errors.ts';
import { fail } from './errors.ts';
import type { Token } from './lexer.ts';

const PACK = /^\((?:(?<action>push|pop|show)(?:,(?<label>[a-z_]\w*))?(?:,(?=\d)|(?=\))))?(?<bytes>\d+)?\)$/i;

/** The state of `#pragma pack`. */
export class Packing {
  /** The most bytes that a member is aligned to. */
  limit?: number;
  private readonly pushed: { label?: string; limit?: number }[] = [];

  /** `text` is what follows `#pragma pack`, without spaces. */
  follow(text: string, place: Place): void {
    const { action, label, bytes } =
      PACK.exec(text)?.groups ?? fail('Write #pragma pack with (2), (push, 2), (pop) or ().', place);
    if (bytes && ![0, 1, 2, 4, 8, 16].includes(Number(bytes)))
      fail('#pragma pack takes 1, 2, 4, 8 or 16 bytes.', place);
    if (action === 'push') this.pushed.push({ label, limit: this.limit });
    if (action === 'pop') {
      const index = this.pushed.findLastIndex((each) => !label || each.label === label);
      if (index < 0) fail('This pop has no #pragma pack(push) before it.', place);
      this.limit = this.pushed.splice(index)[0].limit;
    }
    if (bytes || !action) this.limit = Number(bytes) || undefined;
  }

  /** Windows has headers that hold nothing but the pragma. Returns whether this is one. */
  include(header: string, place: Place): boolean {
    const match = /^[<"](?:pshpack(\d+)|poppack)\.h[>"]$/i.exec(header);
    if (match) this.follow(match[1] ? `(push,${match[1]})` : '(pop)', place);
    return match !== null;
  }

  marked(tokens: Token[]): Token[] {
    return this.limit ? tokens.map((token) => ({ ...token, pack: this.limit })) : tokens;
  }
}
