import { defaultSchema, type Schema } from 'hast-util-sanitize';

const words = (list: string): string[] => list.trim().split(/\s+/);

/** Other elements that are not allowed leave their text behind. The text of these is not content. */
export const STRIPPED = new Set(
  words('script style template noscript noembed noframes title iframe object textarea select'),
);

export const SVG_SHAPES = words('path circle ellipse line polyline polygon rect text');

// Sanitisers are fooled where HTML, SVG and MathML meet, since each is parsed by other rules. So these lists have no
// element that may hold HTML, such as <foreignObject>, and none that names a resource, such as <use> or <image>.
export const SVG_ELEMENTS = new Set([
  ...SVG_SHAPES,
  ...words('svg g defs title desc tspan clipPath mask linearGradient radialGradient stop'),
]);
export const MATH_ELEMENTS = new Set(
  words(`math semantics menclose merror mfrac mi mmultiscripts mn mo mover mpadded mphantom mprescripts mroot mrow ms
    mspace msqrt mstyle msub msubsup msup mtable mtd mtext mtr munder munderover none`),
);

// A colour or `url(#gradient)`, and never the address of another document.
const PAINT = /^(?:[\w\s#.,%-]*|url\(#[\w-]+\)|(?:rgba?|hsla?|var)\([\w\s#.,%/-]*\))$/;
const svgAttributes = [
  ...words(`xmlns viewBox preserveAspectRatio focusable width height x y x1 x2 y1 y2 cx cy fx fy r rx ry dx dy d points
    transform opacity fillRule fillOpacity clipRule strokeWidth strokeLineCap strokeLineJoin strokeMiterLimit
    strokeDashArray strokeDashOffset strokeOpacity offset stopOpacity gradientUnits gradientTransform clipPathUnits
    maskUnits fontSize fontWeight textAnchor`),
  ...words('fill stroke color stopColor clipPath mask').map((name): [string, RegExp] => [name, PAINT]),
];
const mathAttributes = words(`xmlns display displaystyle scriptlevel mathvariant mathsize mathcolor accent accentunder
  fence form separator stretchy symmetric largeop movablelimits lspace rspace minsize maxsize linethickness notation
  width height depth voffset columnalign columnlines columnspacing columnspan rowalign rowlines rowspacing rowSpan`);

const WEB = ['http', 'https'];
// Each of these hands the link to another program, and runs nothing in the page.
const LINKS = words('mailto tel sms ftp ftps sftp ssh git irc ircs xmpp matrix news nntp webcal geo magnet');

export const PROTOCOLS = { href: [...WEB, ...LINKS], src: [...WEB, 'data'], poster: WEB, cite: WEB };

/** Marks an element of Loadstar's own. No outsider can write it: a parser never gives a name with a space in it. */
export const OWN_PART = 'loadstar part';

export const SCHEMA: Schema = {
  tagNames: [
    ...(defaultSchema.tagNames ?? []),
    ...words(`abbr address article aside audio bdi bdo caption center cite col colgroup data dfn figcaption figure footer
      header hgroup mark menu meter nav progress small time track u video wbr`),
    ...SVG_ELEMENTS,
    ...MATH_ELEMENTS,
  ],
  strip: [...STRIPPED],
  attributes: {
    '*': [
      ...words(`id className title lang dir align role style hidden ariaLabel ariaLabelledBy ariaDescribedBy ariaHidden
      dataLanguage dataLang dataValue dataFootnotes dataFootnoteRef dataFootnoteBackref dataPagefindIgnore`),
      OWN_PART,
    ],
    a: ['href', 'hrefLang', 'name', 'rel', ['target', /^_blank$/i]],
    img: words('src srcSet sizes alt width height loading decoding'),
    source: words('src srcSet sizes type media'),
    video: words('src poster controls loop muted playsInline width height'),
    audio: words('src controls loop'),
    track: words('src kind srcLang label default'),
    input: words('type checked disabled'),
    ol: words('start reversed type'),
    li: ['value'],
    table: ['width'],
    td: words('colSpan rowSpan headers vAlign width'),
    th: words('colSpan rowSpan headers vAlign width scope abbr'),
    col: ['span', 'width'],
    colgroup: ['span'],
    details: ['open', 'name'],
    time: ['dateTime'],
    ins: ['cite', 'dateTime'],
    del: ['cite', 'dateTime'],
    blockquote: ['cite'],
    q: ['cite'],
    data: ['value'],
    meter: words('value min max low high optimum'),
    progress: words('value max'),
    pre: [['tabIndex', 0, '0']],
    ...Object.fromEntries([...SVG_ELEMENTS].map((name) => [name, svgAttributes])),
    ...Object.fromEntries([...MATH_ELEMENTS].map((name) => [name, mathAttributes])),
  },
  required: { input: { disabled: true } },
  protocols: PROTOCOLS,
  // Ids stay as they are, or links to headings and footnotes would break.
  clobber: [],
};

// What highlighters and tables write. None of it can load a resource or move an element.
const CODE_STYLE =
  /^(--(shiki|astro-code)[\w-]*|(background-)?color|font-(style|weight)|text-(decoration|align)|overflow-x|white-space|word-wrap|user-select)$/;
const SAFE_VALUE = /^([\w\s#.,%-]|(var|rgba?|hsla?|light-dark)\(|\))+$/;
// The margin inside a block of Expressive Code, where the numbers of callouts stand.
const CODE_MARGIN = /^--ec-codePadInl:\d(\.\d)?rem$/;

/** The part of a `style` attribute that an element may keep. Outside code and tables, that is its alignment alone. */
export function allowedStyle(tagName: string, style: string): string {
  const isCode = /^(pre|code|span|td|th)$/.test(tagName);
  const isAllowed = (declaration: string): boolean => {
    if (CODE_MARGIN.test(declaration)) return true;
    const [written = '', value = '', ...rest] = declaration.split(':');
    const property = written.trim().toLowerCase();
    const isKnown = isCode ? CODE_STYLE.test(property) : property === 'text-align';
    return rest.length === 0 && isKnown && SAFE_VALUE.test(value) && !/url\s*\(/i.test(value);
  };
  return style.split(';').filter(isAllowed).join(';');
}
