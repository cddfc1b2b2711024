import { CoreCommand } from '../core-command.js';

export class DoctorPlugin extends CoreCommand {
  readonly commands = {
    doctor: {
      usage: 'Check the config, tools, token, rules, CI and schedule; no trial, no write',
      lifecycleEvents: ['examine', 'display'],
    },
  };

  readonly hooks = {
    'doctor:examine': async (): Promise<void> => {
      this.host.state.doctor = await (await import('./examine.js')).examineHost(this.host);
    },
    'doctor:display': async (): Promise<void> => {
      (await import('./display.js')).displayFindings(this.host);
    },
  };
}
