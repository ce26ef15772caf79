// The WebGL addon rounds its canvas to the device pixels that the browser reports. When Chromium emulates a phone it
// reports the real screen's, which crops the picture.
import type { WebglAddon } from '@xterm/addon-webgl';
import { rendererOf } from '../core.ts';

interface WebglRenderer {
  dimensions: { device: { canvas: { width: number } } };
  _setCanvasDevicePixelDimensions(width: number, height: number): void;
}

/** Lets through only a change of size that can be rounding. */
export function guardCanvasSize(addon: WebglAddon): void {
  const renderer = rendererOf<WebglRenderer>(addon);
  const resize = renderer._setCanvasDevicePixelDimensions.bind(renderer);
  renderer._setCanvasDevicePixelDimensions = (width, height) => {
    if (Math.abs(width - renderer.dimensions.device.canvas.width) <= devicePixelRatio + 1) resize(width, height);
  };
}
