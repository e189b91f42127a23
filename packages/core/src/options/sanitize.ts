import * as z from 'zod';
import { MATH_ELEMENTS, STRIPPED, SVG_ELEMENTS } from '../html/allowed.ts';
import { isRecord } from '../text/nesting.ts';
import { frameOriginOption } from './origins.ts';

const NAME = /^[a-z][\w-]*$/i;
// Each of these runs or loads code, sends data, or changes how the rest of the page is read. <astro-island> imports a module.
const ACTIVE_TAG =
  /^(applet|base|body|embed|fencedframe|form|frame|frameset|head|html|link|listing|meta|param|plaintext|portal|xmp|astro-.*)$/;
const ACTIVE_ATTRIBUTE = /^(on.*|srcdoc|is|action|form|formaction)$/i;

function tagComplaint(written: string): string | undefined {
  const tag = written.toLowerCase();
  if (!NAME.test(tag)) return 'expected the name of an element, such as "youtube-embed"';
  if (tag === 'iframe') return 'a frame is allowed by its origin, in `frames`';
  if (STRIPPED.has(tag) || ACTIVE_TAG.test(tag))
    return `<${tag}> could run a script or take over the page, so it cannot be allowed`;
  const isForeign = [...SVG_ELEMENTS, ...MATH_ELEMENTS].some((name) => name.toLowerCase() === tag);
  return isForeign ? 'what SVG and MathML may hold cannot be changed' : undefined;
}

function attributeComplaint(name: string): string | undefined {
  if (!NAME.test(name)) return 'expected the name of an attribute, such as "data-id"';
  if (ACTIVE_ATTRIBUTE.test(name)) return `"${name}" could run a script or send a form, so it cannot be allowed`;
  return /^style$/i.test(name) ? 'which inline styles stay cannot be changed' : undefined;
}

const complaining = (complaintOf: (text: string) => string | undefined) =>
  z.string().superRefine((text, context) => {
    const message = complaintOf(text);
    if (message) context.addIssue({ code: 'custom', message, input: text });
  });

const allowances = z.strictObject({
  tags: z
    .record(z.string(), z.array(complaining(attributeComplaint)))
    .superRefine((tags, context) => {
      for (const tag of Object.keys(tags)) {
        const message = tagComplaint(tag);
        if (message) context.addIssue({ code: 'custom', message, path: [tag], input: tag });
      }
    })
    .optional(),
  frames: z.preprocess((frames) => (frames === false ? [] : frames), z.array(frameOriginOption).optional()),
});

// A union would only say that no member fits, and not which tag or attribute is refused.
export const sanitizeOption = z
  .custom((value) => typeof value === 'boolean' || isRecord(value), 'expected true, false, or { tags, frames }')
  .transform((value) => (typeof value === 'boolean' ? {} : value))
  .pipe(allowances);
