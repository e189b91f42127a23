import { MAX_DEPTH, messageOf, nestedTooDeep } from '@loadstar/core/internal';
import { readDate } from '@loadstar/core/live';
import { type AnyNode, type Expression, parse } from 'acorn';
import { lineAt, ParseError } from './format.ts';

/** Reads the object of `---js` front matter, as Eleventy has it. It is never run, so only plain values are allowed. */
export function fromJavaScript(text: string, firstLine: number): unknown {
  const lineOf = (offset: number): number => firstLine - 1 + lineAt(text, offset - 1);
  const refuse = (node: AnyNode): never => {
    const message = 'has code in its JavaScript front matter, which is never run. Write one object of plain values';
    throw new ParseError(message, lineOf(node.start));
  };

  function read(node: AnyNode, depth: number): unknown {
    if (depth > MAX_DEPTH + 1) throw nestedTooDeep('data');
    switch (node.type) {
      case 'Literal':
        return node.regex ? refuse(node) : (node.bigint ?? node.value);
      case 'TemplateLiteral':
        return node.expressions.length ? refuse(node) : node.quasis[0]?.value.cooked;
      case 'UnaryExpression': {
        const value = read(node.argument, depth + 1);
        return node.operator === '-' && typeof value === 'number' ? -value : refuse(node);
      }
      case 'ArrayExpression':
        return node.elements.map((element) => (element ? read(element, depth + 1) : null));
      case 'ObjectExpression':
        return Object.fromEntries(
          node.properties.map((property) => {
            if (property.type !== 'Property' || property.computed) return refuse(property);
            const { key, value } = property;
            return [key.type === 'Identifier' ? key.name : read(key, depth), read(value, depth + 1)];
          }),
        );
      case 'NewExpression': {
        const [only, ...others] = node.arguments;
        const isDate = node.callee.type === 'Identifier' && node.callee.name === 'Date' && others.length === 0;
        return isDate && only?.type === 'Literal' && typeof only.value === 'string'
          ? dateOrText(only.value)
          : refuse(node);
      }
      default:
        return refuse(node);
    }
  }

  if (text.trim() === '') return {};
  let object: Expression;
  try {
    const [statement, more] = parse(`(${text.trimEnd().replace(/;$/, '')}\n)`, { ecmaVersion: 'latest' }).body;
    if (statement?.type !== 'ExpressionStatement' || more) throw new Error('More than one statement');
    object = statement.expression;
  } catch (error) {
    const reason = messageOf(error).replace(/ \(\d+:\d+\)$/, '');
    throw new ParseError(`is not one JavaScript object: ${reason}`, lineOf(Object(error).pos ?? 0));
  }
  return read(object, 1);
}

/** What is no date stays text, for the schema to judge. */
export function dateOrText(text: string): Date | string {
  try {
    return readDate(text);
  } catch {
    return text;
  }
}
