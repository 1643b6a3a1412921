import { Command, CommanderError, InvalidArgumentError, Option } from 'commander';
import { diagnosticsOf } from '../base/diagnostics.js';
import { formatDiagnostic, formatWarnings } from '../base/format-diagnostics.js';
import { ownVersion } from '../base/own-package.js';
import { note } from './shared/report.js';

/** Errors beyond this many are grouped by their code. */
const errorsInFull = 10;
const highestPort = 65535;
const wrongUsageExitCode = 2;

function collect(value: string, previous: string[] = []): string[] {
  return [...previous, value];
}

function parsePort(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > highestPort)
    throw new InvalidArgumentError(`Give a number from 0 to ${highestPort}.`);
  return Number(text);
}

/** An unset shell variable gives an empty address, which Node would take for every interface. */
function parseHost(text: string): string {
  if (!text) throw new InvalidArgumentError('Give an address.');
  return text;
}

function collectHostName(text: string, previous?: string[]): string[] {
  if (!/^\.?\w[\w.-]*$/.test(text))
    throw new InvalidArgumentError(
      'Give a name with no scheme or port, such as catalog.test or .example.test.',
    );
  return collect(text, previous);
}

/** An unset shell variable gives an empty path, which must not be taken for the default. */
function parsePath(text: string): string {
  if (!text) throw new InvalidArgumentError('Give a path.');
  return text;
}

function parseCount(text: string): number {
  if (!/^[1-9]\d?$/.test(text)) throw new InvalidArgumentError('Give a number from 1 to 99.');
  return Number(text);
}

function parseShard(text: string): { index: number; count: number } {
  const [, index = 0, count = 0] = /^(\d+)\/(\d+)$/.exec(text)?.map(Number) ?? [];
  if (index < 1 || index > count)
    throw new InvalidArgumentError('Write it like 2/4: the second part of four.');
  return { index, count };
}

function withServerOptions(command: Command): Command {
  const host = new Option('--host [address]', 'listen on this address, or on all (default: 127.0.0.1 only)');
  return command
    .option('--port <number>', 'the port (default: the first free one from 6100)', parsePort)
    .addOption(host.preset('0.0.0.0').argParser(parseHost));
}

/** Each command is loaded when it is chosen, so that `--help` does not wait for a compiler. */
function defineCommands(program: Command): void {
  const command = (usage: string, description: string): Command =>
    program
      .command(usage)
      .description(description)
      .option('--config <file>', 'the config file (default: tagbook.config.ts, here or in site/)')
      .option('--package <name>', 'read the manifest of an installed package (repeatable)', collect)
      .option('--manifest <file>', 'read this manifest (repeatable)', collect);

  command('init', 'Write a config, scripts and ignore lines that suit this project').action(async (flags) =>
    (await import('./init/init.js')).init(flags),
  );
  command('new <tag>', 'Write a story file for an element').action(async (tag, flags) =>
    (await import('./new/new.js')).newStory(tag, flags),
  );
  command('generate', 'Write the manifest, the story types and the registry')
    .option('--watch', 'keep them up to date')
    .option('--check', 'write nothing, and fail if a file is out of date')
    .action(async (flags, self: Command) => {
      if (flags.watch && flags.check) self.error('error: --watch and --check cannot be used together');
      await (await import('./generate.js')).generate(flags);
    });
  withServerOptions(command('dev', 'Serve the catalog and follow changes'))
    .option('--allow-host <name>', 'answer to this host name too (repeatable)', collectHostName)
    .option('--open', 'open the catalog in the browser')
    .action(async (flags) => (await import('./dev/dev.js')).dev(flags));
  command('build', 'Build the static site')
    .option('--out <dir>', 'where to write it (default: dist)', parsePath)
    .option('--strict', 'fail when an element cannot be bundled')
    .action(async (flags) => (await import('./build.js')).build(flags));
  withServerOptions(program.command('preview [dir]'))
    .description('Serve a built site')
    .option('--config <file>', 'the config file that says where the site is')
    .option('--out <dir>', 'where the site is (default: dist)')
    .action(async (dir, flags) => (await import('./preview.js')).preview({ out: dir, ...flags }));
  command('inspect [tag]', 'List the elements, or say why each member of one has its knob')
    .option('--json', 'print JSON')
    .action(async (tag, flags) => (await import('./inspect.js')).inspect(tag, flags));
  command('check', 'Open every element in a browser and compare it with the manifest')
    .option('--json', 'print JSON')
    .option('--strict', 'fail on warnings and notes too')
    .action(async (flags) => (await import('./check/check.js')).check(flags));
  command('test [filters...]', 'Run the scenarios in a browser and compare their snapshots')
    .option('--update', 'accept new and changed snapshots as the baselines')
    .addOption(
      new Option(
        '--accept <verdicts...>',
        "accept only these: a report's verdicts.json, or scenario ids",
      ).conflicts(['update', 'snapshots', 'changed', 'watch', 'shard', 'merge']),
    )
    .addOption(
      new Option(
        '--changed [ref]',
        'run only what the changes since a git ref can reach (default: HEAD)',
      ).conflicts(['watch', 'merge']),
    )
    .option('--no-snapshots', 'neither compare nor write baselines')
    .option('--watch', 'run again what a change touches')
    .option('--shard <i/n>', 'run one part of n', parseShard)
    .addOption(
      new Option('--merge <reports...>', "join the shards' reports, and run nothing").conflicts([
        'watch',
        'update',
        'shard',
      ]),
    )
    .option('--report <dir>', 'where to write the report (default: .tagbook/report)')
    .option('--json', 'print the results as JSON')
    .option('--workers <number>', 'how many pages run at once (default: one a core, up to 4)', parseCount)
    .addOption(
      new Option('--browser <name>', 'the browser')
        .choices(['chromium', 'firefox', 'webkit'])
        .default('chromium'),
    )
    .action(async (filters, flags) => (await import('./test/test.js')).test(filters, flags));
  command('export [ids...]', 'Write stories or components, or a board, as one HTML file that opens from disk')
    .option('--board <file>', 'a review board, with the stories that it pins')
    .option('--out <file>', 'where to write it (default: tagbook-export.html)')
    .action(async (ids, flags, self: Command) => {
      if (!ids.length && !flags.board)
        self.error('error: name at least one story or component, or give --board');
      await (await import('./export/export.js')).exportStories(ids, flags);
    });
  program
    .command('diff <old> <new>')
    .description('Compare two built sites, or two manifests')
    .option('--out <dir>', 'where to write the report (default: tagbook-diff)')
    .option('--no-visual', 'compare the API only')
    .option('--all', 'also open the stories whose code is the same on both sides')
    .option('--strict', 'fail on any change, not only a breaking one')
    .action(async (before, after, flags) => (await import('./diff/diff.js')).diff(before, after, flags));
}

/** Gives the exit code. */
function reportError(error: unknown): number {
  // Commander has printed its own message. It also throws after --help and --version, with the code 0.
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : wrongUsageExitCode;
  const diagnostics = diagnosticsOf(error);
  for (const diagnostic of diagnostics.slice(0, errorsInFull)) note(formatDiagnostic(diagnostic, 'error'));
  for (const text of formatWarnings(diagnostics.slice(errorsInFull), 'error')) note(text);
  return 1;
}

const program = new Command('tagbook')
  .description('A catalog for Web Components, built from a custom-elements manifest')
  .version(ownVersion())
  .showHelpAfterError('Run it with --help for the options.')
  .exitOverride();
defineCommands(program);

// `tagbook inspect | head` closes the pipe early, which is no fault.
process.stdout.on('error', () => process.exit());

try {
  await program.parseAsync();
} catch (error) {
  process.exitCode = reportError(error);
}
