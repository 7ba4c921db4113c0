// The models run in a process of their own, so that a crash or a lack of memory there cannot end the run.
import { type ChildProcess, fork } from 'node:child_process';
import { packagePath } from '../base/package-root';
import { ModelsUnavailable, type WorkerReply, type WorkerRequest } from './types';

export class ModelProcess {
  private readonly child: ChildProcess;
  /** Resolves when the process ends, with the cause. */
  private readonly ended: Promise<string>;

  constructor(folder: string) {
    // The process needs no token, so it gets no environment.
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

  /** Runs one request; calls must not overlap. Outputs are passed on as they come, so a later failure loses none. */
  async ask(request: WorkerRequest, onOutput: (index: number, values: Float32Array) => void): Promise<void> {
    const { child } = this;
    const cause = await new Promise<string | undefined>((settle) => {
      let remaining = request.inputs.length;
      child.on('message', (reply: WorkerReply) => {
        if ('error' in reply) settle(reply.error);
        else onOutput(reply.index, reply.values);
        if (--remaining === 0) settle(undefined);
      });
      void this.ended.then(settle);
      child.send(request);
    }).finally(() => child.removeAllListeners('message'));
    if (cause !== undefined)
      throw new ModelsUnavailable(
        `The models stopped (${cause}). The usual cause is too little memory; "aurora-monitor models" tries them alone.`,
      );
  }

  stop(): void {
    this.child.kill('SIGKILL');
  }
}
