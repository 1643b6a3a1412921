// The entry of canvas.html, which the shell steers by messages.
import { post, receive, type Report, type ToCanvas } from '../../model/messages.js';
import { Canvas } from './canvas.js';
import { describeStory } from './panels/describe.js';

let revision = 0;
const report = (message: Report): void => post(parent, { ...message, revision });
const canvas = new Canvas(report, describeStory);

addEventListener('message', async (event) => {
  const message = receive<ToCanvas>(event, parent);
  if (!message) return;
  if (message.type !== 'show') return (await import('./panels/commands.js')).runCommand(canvas, message);
  const { storyId, params, controlOf } = message;
  revision = message.revision;
  return controlOf
    ? (await import('./panels/control-host.js')).showControl(storyId, controlOf, params, report)
    : canvas.show(storyId, params);
});

const { stage } = canvas;
stage.onResize(() => {
  const { x, y, width, height } = stage.box.getBoundingClientRect();
  post(parent, { type: 'size', height: stage.height, box: { x, y, width, height } });
});

post(parent, { type: 'hello' });
