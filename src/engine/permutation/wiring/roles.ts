/** The words by which people say which end of a request a number is. */

export type Role = 'source' | 'destination';

const SOURCE = /^(?:in|ins|inputs?|inlets?|sources?|src|from|senders?|old|original|origin|din|takes)$/;
const DESTINATION =
  /^(?:out|outs|outputs?|outlets?|destinations?|dests?|dst|to|targets?|receivers?|new|sinks?|dout)$/;
/** These say less: an arrow may well lead from a memory to a processor. */
const USUAL_SOURCE = /^(?:p|pe|proc|processors?|cpu|s|i|x)$/;
const USUAL_DESTINATION = /^(?:m|mm|mem|memory|memories|modules?|banks?|d|o|y)$/;

/** `data_in`, `srcBit` and "Source port" each have a word that tells. */
function wordsOf(name: string): string[] {
  const spaced = name.replace(/(?<=[a-z])(?=[A-Z])/g, ' ');
  return spaced.toLowerCase().match(/\p{L}+/gu) ?? [];
}

function roleAmong(words: string[], source: RegExp, destination: RegExp): Role | undefined {
  const [isSource, isDestination] = [source, destination].map((pattern) =>
    words.some((word) => pattern.test(word)),
  );
  if (isSource === isDestination) return undefined;
  return isSource ? 'source' : 'destination';
}

export function roleOf(name: string): Role | undefined {
  const words = wordsOf(name);
  // In "position in output" and "connected to input", the last word is the one that tells.
  return roleAmong(words, SOURCE, DESTINATION) ?? roleAmong(words.slice(-1), SOURCE, DESTINATION);
}

export function usualRoleOf(name: string): Role | undefined {
  return roleOf(name) ?? roleAmong(wordsOf(name), USUAL_SOURCE, USUAL_DESTINATION);
}

/** The role of the first of two names, if they are the two ends of a request. */
export function firstRoleOf(first: string, second: string, judge = roleOf): Role | undefined {
  const [one, other] = [judge(first), judge(second)];
  return one && other && one !== other ? one : undefined;
}
