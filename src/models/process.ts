// The models run in a process of their own, so that a crash or a lack of memory there cannot end the run.
import { type ChildProcess, fork } from 'node:child_process';
import { packagePath } from '../base/package-root';
import { ModelsUnavailable } from './types';
import type { Reply, Request } from './worker/protocol';

export class ModelProcess {
  private readonly child: ChildProcess;
  /** Resolves with the cause. */
  private readonly ended: Promise<string>;

  constructor(folder: string) {
    // It needs no token, so it gets no environment.
    const child = fork(packagePath('action/models.mjs'), [folder], {
      env: {},
      execArgv: [],
      serialization: 'advanced',
      stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
    });
    this.child = child;
    this.ended = new Promise((resolve) => {
      child.on('error', (error) => resolve(error.message));
      child.on('exit', (code, signal) => resolve(signal ?? `exit code ${code ?? 0}`));
    });
  }

  /** One request at a time. Answers are handed over as they come, so a later failure loses none. */
  ask(request: Request, take: (index: number, values: Float32Array) => void): Promise<void> {
    const { child } = this;
    return new Promise<void>((resolve, reject) => {
      const fail = (cause: string): void =>
        reject(
          new ModelsUnavailable(
            `The models stopped (${cause}). The usual cause is too little memory; "aurora-monitor models" tries them alone.`,
          ),
        );
      let awaited = request.inputs.length;
      child.on('message', (reply: Reply) => {
        if ('error' in reply) {
          fail(reply.error);
          return;
        }
        take(reply.index, reply.values);
        if (--awaited === 0) resolve();
      });
      void this.ended.then(fail);
      child.send(request);
    }).finally(() => child.removeAllListeners('message'));
  }

  stop(): void {
    this.child.kill('SIGKILL');
  }
}
