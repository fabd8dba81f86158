import { XMLParser, XMLValidator } from 'fast-xml-parser';
import { InputError } from '../../profile/input-error';
import { phrase } from '../../profile/phrase';

/** An element without its namespace prefix. */
export interface XmlElement {
  name: string;
  attributes: Record<string, string | undefined>;
  children: XmlElement[];
  text: string;
}

/** The parser's ordered form: `{ Name: children, ':@': attributes }` or `{ '#text': text }`. */
type OrderedNode = Record<string, unknown>;

const NAMED_CHARACTERS: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };
const HIGHEST_CODE_POINT = 0x10ffff;

function resolveCharacters(text: string): string {
  return text.replace(/&(?:(amp|lt|gt|quot|apos)|#(x[\da-fA-F]{1,6}|\d{1,7}));/g, (whole, name, digits) => {
    if (name) return NAMED_CHARACTERS[name];
    const codePoint = Number(`0${digits}`);
    return codePoint <= HIGHEST_CODE_POINT ? String.fromCodePoint(codePoint) : whole;
  });
}

function toElement(node: OrderedNode): XmlElement {
  const name = Object.keys(node).find((key) => key !== ':@') ?? '';
  const content = (node[name] ?? []) as OrderedNode[];
  const attributes = Object.entries((node[':@'] ?? {}) as Record<string, string>);
  return {
    name,
    attributes: Object.fromEntries(attributes.map(([key, value]) => [key.slice(1), resolveCharacters(value)])),
    children: content.filter((child) => !('#text' in child)).map(toElement),
    text: content.map((child) => child['#text'] ?? '').join(' '),
  };
}

function damaged(detail: string, line?: number): InputError {
  const brief = detail.slice(0, 160);
  return new InputError(
    phrase(
      `damaged XML${line ? ` on line ${line}` : ''}: ${brief}`,
      `XML 已损坏${line ? `，位于第 ${line} 行` : ''}：${brief}`,
    ),
  );
}

/** The root element. The insides of `skipped` elements are left unparsed, as they can be huge. */
export function parseXml(text: string, skipped: readonly string[]): XmlElement {
  if (/<!(?:DOCTYPE|ENTITY)/i.test(text)) {
    throw new InputError(
      phrase(
        'XML with a DOCTYPE or entities is refused, as they can expand without limit. Remove the declaration.',
        '不接受带 DOCTYPE 或实体声明的 XML，因其可无限展开，请删除该声明。',
      ),
    );
  }
  const verdict = XMLValidator.validate(text);
  if (verdict !== true) throw damaged(verdict.err.msg, verdict.err.line);
  const parser = new XMLParser({
    preserveOrder: true,
    ignoreAttributes: false,
    attributeNamePrefix: '@',
    removeNSPrefix: true,
    ignorePiTags: true,
    ignoreDeclaration: true,
    parseTagValue: false,
    processEntities: false,
    stopNodes: skipped.map((name) => `*.${name}`),
  });
  try {
    const nodes: OrderedNode[] = parser.parse(text);
    return toElement(nodes.find((node) => !('#text' in node)) ?? {});
  } catch (error) {
    throw damaged((error as Error).message);
  }
}

export function childrenNamed(parent: XmlElement, name: string): XmlElement[] {
  return parent.children.filter((child) => child.name === name);
}

export function descendantsNamed(parent: XmlElement, name: string): XmlElement[] {
  return parent.children.flatMap((child) => (child.name === name ? [child] : descendantsNamed(child, name)));
}
