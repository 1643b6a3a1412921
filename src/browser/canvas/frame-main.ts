// The entry of canvas.html, which the shell steers by messages.
import { post, receive, type Report, type ToCanvas } from '../../model/messages.js';
import { Canvas } from './canvas.js';
import { describeStory } from './panels/describe.js';

let revision = 0;
const report = (message: Report): void => post(parent, { ...message, revision });
const canvas = new Canvas(report, describeStory);

const { stage } = canvas;
let fitted: Promise<void> | undefined;
// One promise for each file keeps the messages in order, where several imports of it would not.
let commands: Promise<typeof import('./panels/commands.js')> | undefined;
let controlHost: Promise<typeof import('./panels/control-host.js')> | undefined;

function reportSize(): void {
  const { x, y, width, height } = stage.box.getBoundingClientRect();
  post(parent, { type: 'size', height: stage.height, box: { x, y, width, height } });
}

async function fit(): Promise<void> {
  const { fitIntoPage, ignoreAutofocus } = await import('./in-page.js');
  ignoreAutofocus();
  fitIntoPage(canvas, reportSize);
}

addEventListener('message', async (event) => {
  const message = receive<ToCanvas>(event, parent);
  if (!message) return;
  if (message.type !== 'show')
    return (await (commands ??= import('./panels/commands.js'))).runCommand(canvas, message);
  const { storyId, params, controlOf } = message;
  if (message.isInPage) await (fitted ??= fit());
  revision = message.revision;
  return controlOf
    ? (await (controlHost ??= import('./panels/control-host.js'))).showControl(
        storyId,
        controlOf,
        params,
        report,
      )
    : canvas.show(storyId, params);
});

stage.onResize(reportSize);
post(parent, { type: 'hello' });
