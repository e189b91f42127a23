import { LoaderError } from '@loadstar/core/live';
import { ParseError, parseFields } from '@loadstar/documents/internal';
import { withPlace } from '../input/input.ts';

export function parseYamlOrToml(syntax: 'yaml' | 'toml', written: string, place: string): unknown {
  const text = written.replace(/\r\n?/g, '\n');
  try {
    return syntax === 'toml' ? parseFields(syntax, text).data : parseFields(syntax, asField(text), 0).data.value;
  } catch (error) {
    if (LoaderError.is(error)) throw withPlace(error, place);
    if (!(error instanceof ParseError)) throw error;
    throw new LoaderError('PARSE_ERROR', `${place}${error.line ? `:${error.line}` : ''} ${error.message}`, {
      hint: 'Correct the file.',
    });
  }
}

// `parseFields` takes only an object, so a list becomes the field `value` of one. That adds one line.
function asField(yaml: string): string {
  const [start = ''] = /^(?:[ \t]*(?:#.*)?\n|%.*\n)*---(?=\s)/.exec(yaml) ?? [];
  const rest = `${start ? '' : '\n'}${yaml.slice(start.length)}`;
  return `${start && `${start}\n`}value:${rest.replace(/\n(?!\n|$|(---|\.\.\.)(\s|$))/g, '\n ')}`;
}
