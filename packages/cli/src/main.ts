import { parseArgs } from 'node:util';
import manifest from '../package.json' with { type: 'json' };
import { printFailures } from './terminal.ts';

const HELP = `Usage: loadstar <command> [options]

Commands:
  init       Write a starter config and one post. Overwrites nothing.
  build      Load every collection, and write .loadstar/
  validate   Check the config and all content. Writes no output.
  probe      Print a collection, with its schema, for a URL: loadstar probe <url>

Options:
  -c, --config <file>   build, validate: the config (default: loadstar.config.ts)
  -w, --watch           build: build again on each change
      --drafts          build: write drafts too
  -f, --force           build, validate: render everything again
  -H, --header <line>   probe: send a header, as "Name: value". May be repeated.
      --items <path>    probe: where the reply has its list, if it has several
  -h, --help            Show this help
  -v, --version         Show the version`;

const OPTIONS = {
  config: { type: 'string', short: 'c' },
  watch: { type: 'boolean', short: 'w' },
  drafts: { type: 'boolean' },
  force: { type: 'boolean', short: 'f' },
  header: { type: 'string', short: 'H', multiple: true },
  items: { type: 'string' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

const COMMANDS = new Map([
  ['init', []],
  ['build', ['config', 'watch', 'drafts', 'force']],
  ['validate', ['config', 'force']],
  ['probe', ['header', 'items']],
]);

/** Runs a command line, and gives the exit code. */
export async function main(args: string[]): Promise<number> {
  let request: ReturnType<typeof parse>;
  try {
    request = parse(args);
  } catch (error) {
    printFailures([error]);
    console.error(`\n${HELP}`);
    return 2;
  }

  const {
    command,
    url = '',
    header = [],
    items,
    config,
    watch,
    force = false,
    drafts = false,
    help,
    version,
  } = request;
  if (help || version) {
    console.log(help ? HELP : manifest.version);
    return 0;
  }
  try {
    // Each command loads only its own libraries.
    if (command === 'init') return (await import('./commands/init.ts')).init(process.cwd());
    if (command === 'probe') return await (await import('./probe/command.ts')).probe(url, header, items);
    if (watch) return await (await import('./watch/command.ts')).watch(config, { force, drafts });
    const { build, validate } = await import('./commands/build.ts');
    return await (command === 'build' ? build(config, { force, drafts }) : validate(config, force));
  } catch (error) {
    printFailures([error]);
    return 1;
  }
}

function parse(args: string[]) {
  const { values, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
  const [command, extra] = positionals;
  if (values.help || values.version) return { command, url: extra, ...values };
  if (command === undefined) throw new Error('Name a command.');
  const allowed = COMMANDS.get(command);
  if (!allowed) throw new Error(`There is no command "${command}".`);
  // A word too many may be the credential of a header that lacks its quotes, so it is not shown.
  if (command === 'probe' && positionals.length !== 2)
    throw new Error('probe takes one URL. Put it, and each header, in quotes.');
  if (command !== 'probe' && extra !== undefined)
    throw new Error(`${command} takes no argument, and was given "${extra}".`);
  const stray = Object.keys(values).find((name) => !allowed.includes(name));
  if (stray) throw new Error(`${command} has no option --${stray}.`);
  return { command, url: extra, ...values };
}
