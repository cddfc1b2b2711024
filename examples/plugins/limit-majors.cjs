// A hook that changes the plan: at most custom.maxMajors major updates in one merge request.
module.exports = class LimitMajors {
  constructor(pmbot) {
    pmbot.configSchemaHandler.defineCustomProperties({
      properties: { maxMajors: { type: 'integer', minimum: 0 } },
    });

    const limit = () => {
      const { maxMajors = 1 } = pmbot.service.custom;
      const reason = { code: 'limit', message: `Only ${maxMajors} major at a time.` };
      for (const { dependencyUpdates } of pmbot.state.packageManagerUpdates) {
        const majors = dependencyUpdates.filter(
          ({ status, bump }) => status === 'pending' && bump === 'major',
        );
        for (const update of majors.slice(maxMajors)) Object.assign(update, { status: 'skipped', reason });
      }
    };
    this.hooks = { 'after:update:plan': limit, 'after:info:gatherData': limit };
  }
};
