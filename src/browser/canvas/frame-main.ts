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

const content = document.querySelector('main') as HTMLElement;
const sizes = new ResizeObserver(() => {
  const { x, y, width, height } = canvas.stage.element.getBoundingClientRect();
  post(parent, { type: 'size', height: content.offsetHeight, box: { x, y, width, height } });
});
for (const element of [document.body, content, canvas.stage.element]) sizes.observe(element);

post(parent, { type: 'hello' });
