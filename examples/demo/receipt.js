const bytes = require('bytes');
// Version 5 of chalk is an ES module, and this line no longer gives what it did.
const chalk = require('chalk');
const dayjs = require('dayjs');
const minimist = require('minimist');
const ms = require('ms');
const pluralize = require('pluralize');
// rc reads settings files with ini, which is locked at a version with a known vulnerability.
const rc = require('rc');

module.exports = function receipt(args) {
  const { files, size, took, on } = rc('receipt', { files: 0 }, minimist(args));
  const summary = `${pluralize('file', files, true)}, ${bytes(size)}, in ${ms(took)}`;
  return `${chalk.bold(dayjs(on).format('D MMM YYYY'))}: ${summary}`;
};
