import { BitloomError, checkArgument } from '../../errors.ts';
import { counted } from '../../text/phrases.ts';
import { NONE, type Request } from '../topology.ts';

export function checkRequests(requests: readonly Request[], width: number): void {
  checkArgument('requests', requests, Array.isArray(requests), 'an array of [source, destination] pairs');
  const sourceOf = new Int32Array(width).fill(NONE);
  for (const [index, request] of requests.entries()) {
    checkArgument(`requests[${index}]`, request, Array.isArray(request), 'a pair [source, destination]');
    if (request.length !== 2) {
      const length = counted(request.length, 'entry', 'entries');
      throw new BitloomError(
        `The argument requests[${index}] has ${length}, but must be a pair [source, destination].`,
      );
    }
    const [source, destination] = request;
    for (const end of [0, 1]) {
      checkArgument(
        `requests[${index}][${end}]`,
        request[end],
        Number.isInteger(request[end]),
        'a whole number',
      );
      if (request[end] >= 0 && request[end] < width) continue;
      const port = `${end === 0 ? 'Source' : 'Destination'} ${request[end]} of the request ${source} → ${destination}`;
      throw new BitloomError(`${port} is out of range: this network has ports 0 to ${width - 1}.`);
    }
    const other = sourceOf[destination];
    if (other !== NONE && other !== source) {
      throw new BitloomError(
        `Destination ${destination} has two sources, ${other} and ${source}. A destination can take only one message.`,
      );
    }
    sourceOf[destination] = source;
  }
}

/** How many different sources the chosen requests have. */
export function countSources(requests: readonly Request[], chosen: readonly number[]): number {
  return new Set(chosen.map((request) => requests[request][0])).size;
}
