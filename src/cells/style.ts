// A style is one 32-bit integer: the attributes in the upper half, where a `chtype` has them, and the colour pair in
// the lower half.

/** No attributes. */
export const A_NORMAL = 0;
/** The character's bits in a `chtype`. */
export const A_CHARTEXT = 0xff;
/** The colour pair's bits in a `chtype`. */
export const A_COLOR = 0xff00;
/** All the bits of a `chtype` but the character's. */
export const A_ATTRIBUTES = 0xffffff00;
/** The terminal's best highlight, usually reverse video. */
export const A_STANDOUT = 0x10000;
/** Underlined. */
export const A_UNDERLINE = 0x20000;
/** Foreground and background swapped. */
export const A_REVERSE = 0x40000;
/** Blinking. */
export const A_BLINK = 0x80000;
/** Half bright. */
export const A_DIM = 0x100000;
/** Bold. */
export const A_BOLD = 0x200000;
/** The character names a line-drawing glyph, as in the `ACS_*` constants. */
export const A_ALTCHARSET = 0x400000;
/** Hidden. */
export const A_INVIS = 0x800000;
/** Protected. Stored, and not shown. */
export const A_PROTECT = 0x1000000;
/** Horizontal highlight. Stored, and not shown. */
export const A_HORIZONTAL = 0x2000000;
/** Left highlight. Stored, and not shown. */
export const A_LEFT = 0x4000000;
/** Low highlight. Stored, and not shown. */
export const A_LOW = 0x8000000;
/** Right highlight. Stored, and not shown. */
export const A_RIGHT = 0x10000000;
/** Top highlight. Stored, and not shown. */
export const A_TOP = 0x20000000;
/** Vertical highlight. Stored, and not shown. */
export const A_VERTICAL = 0x40000000;
/** Italic. */
export const A_ITALIC = 0x80000000;

/** The highest colour pair that a style can hold. */
export const LAST_PAIR = 0xffff;

/** The attributes of a style, or of an `attr_t` less its colour. */
export const attributesOf = (style: number): number => style & ~LAST_PAIR;

/** A style's colour pair. As a style, it is the same colours with no attributes. */
export const pairOf = (style: number): number => style & LAST_PAIR;

export const makeStyle = (attributes: number, pair: number): number => (attributes & ~LAST_PAIR) | pair;

/** The style in a `chtype` or `attr_t`. */
export const fromAttr = (attr: number): number => (attr & ~LAST_PAIR) | ((attr >> 8) & 0xff);

/** A style as an `attr_t`, which has room for the pair's lowest 8 bits only. */
export const toAttr = (style: number): number => ((style & ~LAST_PAIR) | ((style & 0xff) << 8)) >>> 0;

/** `upper` over `lower`: the attributes of both, and the colours of `upper` if it has any. */
export const layer = (upper: number, lower: number): number => upper | (upper & LAST_PAIR ? lower & ~LAST_PAIR : lower);
