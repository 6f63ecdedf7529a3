interface Waiting<Question> {
  readonly question: Question;
  readonly resolve: (answer: unknown) => void;
  readonly reject: (error: unknown) => void;
}

/** They are read anew for each batch, so their owner may lower them. */
export interface QueueLimits {
  readonly batchSize: number;
  readonly atOnce: number;
}

/**
 * Sends questions in batches. While replies are still due, a batch that is under a quarter full is held back, because
 * those replies raise further questions that would otherwise each take a request of their own.
 */
export class BatchQueue<Question> {
  private readonly waiting: Waiting<Question>[] = [];
  private inFlight = 0;
  /** How many of the waiting were asked before any reply was due, and so are not held back. */
  private released = 0;
  private isScheduled = false;

  constructor(
    private readonly send: (questions: Question[]) => Promise<unknown[]>,
    private readonly limits: QueueLimits,
  ) {}

  ask(question: Question): Promise<unknown> {
    this.schedule();
    return new Promise((resolve, reject) => this.waiting.push({ question, resolve, reject }));
  }

  /**
   * Waits for the event loop to turn, so that questions asked together travel together. One batch leaves at
   * each turn, so that it is under way while the next is written, and the replies do not all come at once.
   */
  private schedule(): void {
    if (this.isScheduled) return;
    this.isScheduled = true;
    setImmediate(() => {
      this.isScheduled = false;
      const { batchSize, atOnce } = this.limits;
      if (this.inFlight === 0) this.released = this.waiting.length;
      if (this.inFlight >= atOnce || (this.released <= 0 && this.waiting.length < batchSize / 4)) return;
      this.released -= batchSize;
      void this.dispatch(this.waiting.splice(0, batchSize));
      this.schedule();
    });
  }

  private async dispatch(batch: readonly Waiting<Question>[]): Promise<void> {
    this.inFlight++;
    try {
      const answers = await this.send(batch.map(({ question }) => question));
      for (const [index, { resolve }] of batch.entries()) resolve(answers[index]);
    } catch (error) {
      for (const { reject } of batch) reject(error);
    }
    this.inFlight--;
    this.schedule();
  }
}
