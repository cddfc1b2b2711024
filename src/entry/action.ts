import * as core from '@actions/core';
import type { Environment } from '../api/index.js';
import { FLAGS, variableFor } from '../host/command-line/flags.js';
import { renderJobSummary } from '../report/job-summary.js';
import { stepOutputs } from '../report/outputs.js';
import { plainText } from '../system/logs.js';
import type { Output } from '../system/output.js';
import { type Installation, type Invocation, main } from './main.js';

// Written through `Output`, as @actions/core would write to a stream on which workflow commands are defused.
function workflowCommand(output: Output, name: string, text = ''): void {
  output.writeCommand(
    `::${name}::${plainText(text).replace(/[%\n]/g, encodeURIComponent).replaceAll('##[', '## [')}`,
  );
}

/** The inputs as the variables that stand for the same flags. */
function environmentOfInputs(): Environment {
  const inputs = [...Object.keys(FLAGS), 'command'].map(
    (name) => [variableFor(name), core.getInput(name)] as const,
  );
  return {
    ...process.env,
    GITHUB_ACTIONS: 'true',
    ...Object.fromEntries(inputs.filter(([, value]) => value)),
  };
}

function foldLog(output: Output): void {
  if (!output.jsonOnly) output.logToStdout();
  output.verbose ||= core.isDebug();
  let isOpen = false;
  output.group = (title) => {
    if (isOpen) workflowCommand(output, 'endgroup');
    isOpen = title !== undefined;
    if (isOpen) workflowCommand(output, 'group', title);
  };
}

const conclude: Invocation['conclude'] = async ({ state, failure }) => {
  const hasEntries = state.packageManagerUpdates.length > 0;
  const outputs = stepOutputs(state, failure);
  if (process.env.GITHUB_OUTPUT)
    for (const [name, value] of Object.entries(outputs)) core.setOutput(name, value);
  if (!process.env.GITHUB_STEP_SUMMARY) return;
  if (state.doctor) {
    const { renderFindingsSummary } = await import('../report/doctor.js');
    await core.summary.addRaw(renderFindingsSummary(state.doctor)).write();
  }
  if (hasEntries) await core.summary.addRaw(renderJobSummary(state)).write();
};

export function runAsAction(installation: Installation): Promise<never> {
  const env = environmentOfInputs();
  const jobToken = core.getInput('job-token');
  return main({
    ...installation,
    args: [],
    env,
    isJobToken: jobToken && env.PMBOT_TOKEN ? env.PMBOT_TOKEN === jobToken : undefined,
    tokenOrigin: core.getInput('token') ? 'the input token' : undefined,
    prepareOutput: foldLog,
    showFailure: (output, text) => {
      workflowCommand(output, 'error', text);
    },
    conclude,
  });
}
