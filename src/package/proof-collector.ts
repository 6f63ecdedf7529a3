import type { Check } from '../review/jobs/check.js';
import type { Project } from '../review/project/project.js';
import type { Proofs } from './gather.js';

/** Gathers proofs during a check. A failure is kept for later, so that the check still gives its documents. */
export class ProofCollector {
  private gathered: Promise<Proofs> | undefined;

  readonly whileOpen = async (project: Project, check: Check): Promise<void> => {
    const { gatherProofs } = await import('./gather.js');
    this.gathered = gatherProofs(project, check);
    await this.gathered.catch(() => undefined);
  };

  proofs(): Promise<Proofs> {
    if (!this.gathered) throw new Error('proofs are asked for after the check');
    return this.gathered;
  }
}
