// The players that native apps use, each drawing a Lottie file into pixels.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { DotLottie } from '@lottiefiles/dotlottie-web';
import type { CanvasKit } from 'canvaskit-wasm';
import koffi from 'koffi';
import type { Picture } from '../testing/pixels.ts';

/** Gives each of `frames` as RGBA, with the colours multiplied by the alpha. */
export type Player = (file: string, frames: number[]) => Promise<Picture[]>;

const require = createRequire(import.meta.url);

function sizeOf(file: string): { width: number; height: number } {
  const { w, h } = JSON.parse(file);
  return { width: w, height: h };
}

let canvasKit: Promise<CanvasKit> | undefined;

export const skottie: Player = async (file, frames) => {
  const kit = await (canvasKit ??=
    require('canvaskit-wasm/bin/full/canvaskit.js')() as Promise<CanvasKit>);
  const { width, height } = sizeOf(file);
  const [surface, animation] = [kit.MakeSurface(width, height), kit.MakeAnimation(file)];
  if (!surface) throw new Error('Skia made no surface.');
  const canvas = surface.getCanvas();
  const pictures = frames.map((frame) => {
    canvas.clear(kit.TRANSPARENT);
    animation.seekFrame(frame);
    animation.render(canvas, kit.LTRBRect(0, 0, width, height));
    const format = {
      colorType: kit.ColorType.RGBA_8888,
      alphaType: kit.AlphaType.Premul,
      colorSpace: kit.ColorSpace.SRGB,
    };
    return {
      width,
      height,
      data: Buffer.from(canvas.readPixels(0, 0, { width, height, ...format }) ?? []),
    };
  });
  surface.dispose();
  return pictures;
};

// It would fetch this from a CDN.
const wasm = readFileSync(
  join(dirname(require.resolve('@lottiefiles/dotlottie-web')), 'dotlottie-player.wasm'),
);
DotLottie.setWasmUrl(`data:application/wasm;base64,${wasm.toString('base64')}`);

export const thorVg: Player = async (file, frames) => {
  const { width, height } = sizeOf(file);
  const player = new DotLottie({
    canvas: { width, height },
    data: file,
    useFrameInterpolation: false,
  });
  await new Promise((resolve, reject) => {
    player.addEventListener('load', resolve);
    player.addEventListener('loadError', ({ error }) => reject(error));
  });
  const pictures = frames.map((frame) => {
    player.setFrame(frame);
    const straight = player.buffer ?? new Uint8Array();
    const data = straight.map((value, at) =>
      at % 4 === 3 ? value : Math.round((value * (straight[at | 3] ?? 0)) / 255),
    );
    return { width, height, data: Buffer.from(data) };
  });
  player.destroy();
  return pictures;
};

/**
 * rlottie draws even an opaque fill at 253 of 255, whatever the file says. No eye sees that, but over
 * the ring's dark square it adds up to 9% of the ink.
 */
const atFullStrength = (level: number): number => Math.min(Math.round((level * 255) / 253), 255);

/** It is a system library: Debian's `librlottie0-1`. Where that is missing, so is this. */
export function findRlottie(): Player | undefined {
  const [library] = ['librlottie.so.0-1', 'librlottie.so.0', 'librlottie.dylib'].flatMap((name) => {
    try {
      return koffi.load(name);
    } catch {
      return [];
    }
  });
  if (!library) return undefined;
  const open = library.func(
    'void *lottie_animation_from_data(const char *data, const char *key, const char *resources)',
  );
  const render = library.func(
    'void lottie_animation_render(void *animation, size_t frame, void *pixels, size_t width, size_t height, size_t stride)',
  );
  const close = library.func('void lottie_animation_destroy(void *animation)');
  return (file, frames) => {
    const { width, height } = sizeOf(file);
    // It keeps each file under its key.
    const animation: unknown = open(file, crypto.randomUUID(), '');
    if (!animation) throw new Error('rlottie cannot read the file.');
    const pictures = frames.map((frame) => {
      const bgra = Buffer.alloc(4 * width * height);
      render(animation, frame, bgra, width, height, 4 * width);
      return {
        width,
        height,
        data: Buffer.from(
          bgra.map((_, at) => atFullStrength(bgra.readUInt8(at % 2 ? at : at ^ 2))),
        ),
      };
    });
    close(animation);
    return Promise.resolve(pictures);
  };
}
