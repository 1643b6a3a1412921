// Preloaded into Storybook, whose dev server fetches a news feed even with telemetry off.
const { Socket } = process.getBuiltinModule('node:net');

const { connect } = Socket.prototype;
Socket.prototype.connect = function (...values) {
  const [first, second] = values.flat();
  const host = typeof first === 'object' ? first.host : second;
  if (typeof host !== 'string' || /^(localhost|127\.0\.0\.1|::1)$/.test(host))
    return connect.apply(this, values);
  process.nextTick(() => this.destroy(new Error(`Refused a connection to ${host}`)));
  return this;
};
