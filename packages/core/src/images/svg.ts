import { unescape as unescapeQuery } from 'node:querystring';
import { Parser } from 'htmlparser2';
import { escapeHtml } from '../html/escape.ts';
import { decodeLeniently, isCharset } from '../text/decode.ts';
import { Copies } from '../text/growth.ts';
import { MAX_MARKUP_DEPTH, nestedTooDeep } from '../text/nesting.ts';

const words = (list: string): Set<string> => new Set(list.trim().split(/\s+/));

const DRAWING = words(`a animate animateMotion animateTransform circle clipPath defs desc ellipse feBlend feColorMatrix
  feComponentTransfer feComposite feConvolveMatrix feDiffuseLighting feDisplacementMap feDistantLight feDropShadow feFlood
  feFuncA feFuncB feFuncG feFuncR feGaussianBlur feImage feMerge feMergeNode feMorphology feOffset fePointLight
  feSpecularLighting feSpotLight feTile feTurbulence filter foreignObject g image line linearGradient marker mask mpath path
  pattern polygon polyline radialGradient rect set stop style svg switch symbol text textPath title tspan use view`);
// Mermaid and draw.io write their labels as HTML, inside <foreignObject>.
const LABELS =
  words(`a b big blockquote br center code del div em font h1 h2 h3 h4 h5 h6 hr i img li ol p pre s small span
  strike strong style sub sup table tbody td tfoot th thead tr u ul`);

const SVG = 'http://www.w3.org/2000/svg';
const XHTML = 'http://www.w3.org/1999/xhtml';
const XLINK = 'http://www.w3.org/1999/xlink';
const MOST_EMBEDDED = 3;
const PLACE = 'an SVG image';
// How each kind of image starts, in base64.
const RASTERS = { png: 'iVBORw0KGg', jpeg: '/9j/', gif: 'R0lGOD', webp: 'UklGR', bmp: 'Qk' };

interface Open {
  name: string;
  /** Whether its children are HTML. */
  holdsHtml: boolean;
  prefixes: Prefixes;
}

/** The namespace of each prefix. A file may choose its own: Python's ElementTree writes `<ns0:use ns1:href="#a">`. */
type Prefixes = ReadonlyMap<string, string>;

const USUAL_PREFIXES: Prefixes = new Map(Object.entries({ svg: SVG, html: XHTML, xhtml: XHTML, xlink: XLINK }));

/**
 * An SVG file written anew, with nothing in it that can run. `undefined` if the bytes are no SVG.
 *
 * A browser reads the result as XML, and Astro may also put it into a page, as HTML. So it has no comment, CDATA or
 * declaration, and each `<` that opens no allowed tag is escaped: both parsers then find the same tags.
 */
export function svgWithoutScripts(bytes: Uint8Array): string | undefined {
  return rewriteSvg(bytes, { depth: 0, copies: new Copies(bytes.length, PLACE) });
}

/** An SVG may hold others, as `data:` URLs. They all share one limit. */
interface Embedding {
  depth: number;
  copies: Copies;
}

function rewriteSvg(bytes: Uint8Array, embedding: Embedding): string | undefined {
  const declared = /^<\?xml[^>]*encoding=["']([\w-]+)/.exec(decodeLeniently(bytes.subarray(0, 100)))?.[1];
  const isUsable = declared && isCharset(declared) && !/^utf-?16/i.test(declared);
  const text = decodeLeniently(bytes, isUsable ? declared : 'utf-8');
  const entities = new Entities(embedding.copies);
  const open: Open[] = [];
  let written = '';
  let leftOut = 0;
  // A file has one root, and that is <svg>.
  let isDone = false;

  const parser = new Parser(
    {
      onprocessinginstruction(_name, declaration) {
        isDone ||= !written && /^!doctype\s+html/i.test(declaration);
        entities.declare(declaration);
      },
      onopentag(tag, attributes) {
        // The parser slows down with each open element.
        if (open.length + leftOut >= MAX_MARKUP_DEPTH) throw nestedTooDeep('markup', PLACE);
        const parent = open.at(-1);
        const prefixes = withDeclared(parent?.prefixes ?? USUAL_PREFIXES, attributes);
        const name = localName(tag, prefixes, SVG) ?? localName(tag, prefixes, XHTML) ?? tag;
        isDone ||= !parent && (written !== '' || name !== 'svg');
        const isHtml = Boolean(parent?.holdsHtml) && name !== 'svg';
        if (isDone || leftOut > 0 || !(isHtml ? LABELS : DRAWING).has(name)) return void leftOut++;

        const kept = [...withUsualXlink(attributes, prefixes)].flatMap(([key, value]) => {
          const safe = safeValue(name, key.toLowerCase(), entities.expand(value), embedding);
          return safe === undefined ? [] : ` ${key}="${escapeHtml(safe)}"`;
        });
        if (isHtml && parent?.name === 'foreignObject') kept.unshift(` xmlns="${XHTML}"`);
        if (name === 'svg') kept.unshift(` xmlns="${SVG}"`);
        // To an HTML parser, `</br>` would be a second line break.
        const isEmpty = name === 'br';
        written += `<${name}${kept.join('')}${isEmpty ? '/' : ''}>`;
        if (isEmpty) return void leftOut++;
        open.push({ name, holdsHtml: isHtml || name === 'foreignObject', prefixes });
      },
      ontext(value) {
        if (open.length > 0 && leftOut === 0) written += escapeText(entities.expand(value));
      },
      onclosetag() {
        if (leftOut > 0) leftOut--;
        else if (open.length > 0) written += `</${open.pop()?.name}>`;
      },
    },
    { xmlMode: true },
  );
  parser.end(text);
  if (!written) return undefined;
  return written.includes(' xlink:href="') ? written.replace('<svg', `<svg xmlns:xlink="${XLINK}"`) : written;
}

function withDeclared(prefixes: Prefixes, attributes: Record<string, string>): Prefixes {
  const declared = Object.entries(attributes)
    .filter(([key, value]) => key.startsWith('xmlns:') && [SVG, XHTML, XLINK].includes(value))
    .map(([key, value]) => [key.slice('xmlns:'.length), value] as const);
  // The limit keeps a file with thousands of prefixes from having them copied for each element.
  return declared.length > 0 && prefixes.size < 100 ? new Map([...prefixes, ...declared]) : prefixes;
}

/** The name without its prefix, if that stands for `namespace`. */
function localName(name: string, prefixes: Prefixes, namespace: string): string | undefined {
  const colon = name.indexOf(':');
  return colon > 0 && prefixes.get(name.slice(0, colon)) === namespace ? name.slice(colon + 1) : undefined;
}

function withUsualXlink(attributes: Record<string, string>, prefixes: Prefixes): Map<string, string> {
  const usual = (key: string): string => (localName(key, prefixes, XLINK) === 'href' ? 'xlink:href' : key);
  return new Map(Object.entries(attributes).map(([key, value]) => [usual(key), value]));
}

function escapeText(text: string): string {
  return text.replace(/[&<>]/g, escapeHtml);
}

/** What an attribute may hold, or `undefined` if it has to go. `name` is in lower case, as HTML would read it. */
function safeValue(element: string, name: string, value: string, embedding: Embedding): string | undefined {
  if (!/^(xlink:href|xml:(space|lang)|[a-z][\w-]*)$/.test(name) || /^(on|xmlns$)/.test(name)) return undefined;
  // A browser ignores these in an address.
  const compact = value.replace(/[\s\p{Cc}]/gu, '');
  // An animation could set any attribute that is refused here.
  if (name === 'attributename') return /^on|(href|src)$/i.test(compact) ? undefined : value;
  if (!/^((xlink:)?href|src)$/.test(name)) return /javascript:/i.test(compact) ? undefined : value;

  if (compact.startsWith('#')) return value;
  if (element === 'a') return /^(https?:|mailto:|tel:|[^:]*([/?#]|$))/i.test(compact) ? value : undefined;
  if (!/^(image|feImage|img)$/.test(element)) return undefined;
  if (/^(https?:|data:image\/(png|jpe?g|gif|webp|avif)[;,])/i.test(compact)) return value;
  return embeddedRaster(compact) ?? embeddedSvg(value.trim(), embedding);
}

// A browser goes by the bytes, so it shows an image that is embedded under a wrong type, such as `img/png`.
function embeddedRaster(url: string): string | undefined {
  const [, data = ''] = /^data:[^,]*;base64,(.*)/i.exec(url) ?? [];
  const [kind] = Object.entries(RASTERS).find(([, start]) => data.startsWith(start)) ?? [];
  return kind && `data:image/${kind};base64,${data}`;
}

function embeddedSvg(url: string, { depth, copies }: Embedding): string | undefined {
  const [, parameters, data = ''] = /^data:image\/svg\+xml([^,]*),(.*)/is.exec(url) ?? [];
  if (parameters === undefined || depth >= MOST_EMBEDDED) return undefined;
  const bytes = /base64/i.test(parameters) ? Buffer.from(data, 'base64') : Buffer.from(unescapeQuery(data));
  const svg = rewriteSvg(bytes, { depth: depth + 1, copies });
  return svg && `data:image/svg+xml;base64,${Buffer.from(svg).toString('base64')}`;
}

/** The entities that a DOCTYPE declares, in which Illustrator keeps styles. None is expanded inside another. */
class Entities {
  readonly #values = new Map<string, string>();
  readonly #copies: Copies;

  constructor(copies: Copies) {
    this.#copies = copies;
  }

  declare(declaration: string): void {
    const [, name, , value = ''] = /!ENTITY\s+([\w.-]+)\s+(["'])(.*?)\2/s.exec(declaration) ?? [];
    if (name) this.#values.set(name, value);
  }

  expand(text: string): string {
    if (this.#values.size === 0) return text;
    return text.replace(/&([\w.-]+);/g, (reference, name) => {
      const value = this.#values.get(name) ?? reference;
      this.#copies.add(value.length, 'Save the SVG without entities.');
      return value;
    });
  }
}
