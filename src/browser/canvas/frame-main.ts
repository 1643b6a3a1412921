// The entry of canvas.html, which the shell steers by messages.
import { post, receive, type ToCanvas } from '../../model/messages.js';
import { Canvas } from './canvas.js';

let revision = 0;
const canvas = new Canvas((report) => post(parent, { ...report, revision }));

addEventListener('message', (event) => {
  const message = receive<ToCanvas>(event, parent);
  if (message?.type !== 'show') return;
  revision = message.revision;
  void canvas.show(message.storyId, message.params);
});

const content = document.querySelector('main') as HTMLElement;
new ResizeObserver(() => post(parent, { type: 'size', height: content.offsetHeight })).observe(content);

post(parent, { type: 'hello' });
