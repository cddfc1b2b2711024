import type {
  Action,
  ActionArguments,
  ActionContext,
  AlertArguments,
  Logger,
  SkippedAction,
} from '../../api/index.js';

export type MessageArguments = Pick<ActionArguments, 'packageManagerUpdateState'>;

export abstract class BaseAction<Config> implements Action<Config> {
  constructor(
    protected readonly context: ActionContext,
    protected readonly logger: Logger,
  ) {}

  abstract execute(config: Config, args: ActionArguments): Promise<object>;
}

/** An action that tells someone, and so keeps quiet when it has told the same before. */
export abstract class Notifier<Config> extends BaseAction<Config> {
  async execute(config: Config, args: ActionArguments): Promise<{ status: 'sent' } | SkippedAction> {
    if (args.repeated) return { skipped: 'Nothing is new since the last message.' };
    await this.send(config, args);
    return { status: 'sent' };
  }

  /** A stall is a kind of failure, so one that is only to tell of successes keeps quiet. */
  async alert(config: Config, args: AlertArguments): Promise<{ status: 'sent' } | SkippedAction> {
    if (!args.on.includes('failure')) return { skipped: 'It does not run on failure.' };
    await this.send(config, args);
    return { status: 'sent' };
  }

  protected abstract send(config: Config, args: MessageArguments): Promise<void>;
}
