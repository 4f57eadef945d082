interface Handlers<Request, Answer> {
  ask: (request: Request) => Promise<Answer>;
  onAnswer: (answer: Answer) => void;
  onFailure: (error: unknown) => void;
  /** When true, an overtaken answer is still shown, until the newer one comes. */
  keepsOvertaken?: () => boolean;
}

/**
 * Keeps one request in flight. Of those made meanwhile only the last is sent, and an answer that has been
 * overtaken is dropped, so a slow answer never replaces a newer one.
 */
export function latestWins<Request, Answer>({
  ask,
  onAnswer,
  onFailure,
  keepsOvertaken,
}: Handlers<Request, Answer>) {
  let next: { request: Request } | undefined;
  let isBusy = false;

  async function drain(): Promise<void> {
    isBusy = true;
    while (next) {
      const { request } = next;
      next = undefined;
      try {
        const answer = await ask(request);
        if (!next || keepsOvertaken?.()) onAnswer(answer);
      } catch (error) {
        if (!next) onFailure(error);
      }
    }
    isBusy = false;
  }

  return (request: Request): void => {
    next = { request };
    if (!isBusy) void drain();
  };
}
