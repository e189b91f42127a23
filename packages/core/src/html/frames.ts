import type { Element } from 'hast';
import type { SanitizeOptions } from '../contract/remote-options.ts';
import { originMatcher } from '../text/origins.ts';

export const FRAME_ATTRIBUTES =
  'src width height allow allowFullScreen loading referrerPolicy sandbox frameBorder scrolling'.split(' ');

// What a player needs. Content cannot hand a frame the visitor's camera, microphone or position.
const PLAYER_FEATURE =
  /^(accelerometer|autoplay|clipboard-write|encrypted-media|fullscreen|gyroscope|picture-in-picture|web-share)( \*)?$/;

/** An `<iframe>` as it may stay, or else nothing and a warning. */
export function allowedFrame(
  frame: Element,
  origins: SanitizeOptions['frames'],
  warn: (message: string) => void,
): Element[] {
  if (origins === false) return [];
  const url = addressOf(frame);
  if (!url || !originMatcher(origins ?? [])(url)) {
    warn(droppedFrameWarning(url));
    return [];
  }
  const features = String(frame.properties.allow ?? '').split(/\s*;\s*/);
  const allow = features.filter((feature) => PLAYER_FEATURE.test(feature.trim())).join('; ') || undefined;
  // The address is written as it was checked. A browser never shows what is inside a frame's tags.
  return [{ ...frame, properties: { ...frame.properties, src: url.href, allow }, children: [] }];
}

function addressOf({ properties }: Element): URL | undefined {
  const written = String(properties.src ?? '').trim();
  const address = written.startsWith('//') ? `https:${written}` : written;
  return /^https?:/i.test(address) && URL.canParse(address) ? new URL(address) : undefined;
}

// It names no entry, so that all frames from one origin share one warning.
function droppedFrameWarning(url: URL | undefined): string {
  const silence = 'To remove all frames without a warning, set sanitize: { frames: false }.';
  return url
    ? `The sanitiser removed a frame from ${url.origin}. To keep it, set sanitize: { frames: [${JSON.stringify(url.origin)}] }. ${silence}`
    : `The sanitiser removed a frame whose src is no http or https URL, so it cannot be allowed. ${silence}`;
}
