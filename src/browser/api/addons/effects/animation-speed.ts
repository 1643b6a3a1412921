import type { AddonContext } from '../addon.js';
import { shadowRootsIn } from '../roots.js';

/** Nothing announces a new animation in a shadow root, so each frame looks for them. */
export function apply(rate: number, { stage, onRender, onCleanup }: AddonContext): void {
  const setRate = (playbackRate: number): void => {
    for (const root of [document, ...shadowRootsIn(stage)]) {
      for (const animation of root.getAnimations())
        if (animation.playbackRate !== playbackRate) animation.playbackRate = playbackRate;
    }
  };
  let frame = 0;
  const tick = (): void => {
    setRate(rate);
    frame = requestAnimationFrame(tick);
  };
  tick();
  onRender(() => setRate(rate));
  onCleanup(() => {
    cancelAnimationFrame(frame);
    setRate(1);
  });
}
