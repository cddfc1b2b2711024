// A command: `pmbot outdated --max 5` shows the plan, and fails if more updates than that are waiting.
module.exports = class Outdated {
  constructor(pmbot, options, { writeText }) {
    this.commands = {
      outdated: {
        usage: 'Fail if too many updates are waiting',
        lifecycleEvents: ['check'],
        options: { max: { usage: 'How many may wait', shortcut: 'm', default: '0' } },
      },
    };
    this.hooks = {
      'outdated:check': async () => {
        await pmbot.pluginManager.spawn('info');
        const updates = pmbot.state.packageManagerUpdates.flatMap((entry) => entry.dependencyUpdates);
        const waiting = updates.filter(({ status }) => status === 'pending').length;
        if (waiting > Number(options.max)) throw new pmbot.classes.Error(`${waiting} updates are waiting.`);
        writeText('That is few enough.');
      },
    };
  }
};
