// Prints what GitHub's own parser finds wrong with the files given. A process of its own, for the loader hook.
import { readFileSync } from 'node:fs';
import { register } from 'node:module';

const hook = `export const load = (url, context, next) =>
  next(url, url.endsWith('.json') ? { ...context, importAttributes: { type: 'json' } } : context);`;
register(`data:text/javascript,${encodeURIComponent(hook)}`);
const { convertWorkflowTemplate, NoOperationTraceWriter, parseWorkflow } =
  await import('@actions/workflow-parser');
const { parseAction } = await import('@actions/workflow-parser/actions/action-parser');

for (const name of process.argv.slice(2)) {
  const isAction = name.endsWith('action.yml');
  const file = { name, content: readFileSync(name, 'utf8') };
  const { context, value } = (isAction ? parseAction : parseWorkflow)(file, new NoOperationTraceWriter());
  if (value && !isAction) await convertWorkflowTemplate(context, value);
  for (const { message } of context.errors.getErrors()) console.log(message);
}
