/** A new task, by which all promises that can settle have. Unlike a timeout, it is never slowed. */
export function nextTask(): Promise<unknown> {
  const { port1, port2 } = new MessageChannel();
  const arrived = new Promise((resolve) => {
    port1.onmessage = resolve;
  });
  port2.postMessage(0);
  return arrived.finally(() => port1.close());
}
