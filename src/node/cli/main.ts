import { Command, CommanderError, InvalidArgumentError } from 'commander';
import { diagnosticsOf, formatDiagnostic } from '../diagnostics.js';
import { ownVersion } from '../files/own-package.js';
import { note } from './report.js';

function collect(value: string, previous: string[] = []): string[] {
  return [...previous, value];
}

function parsePort(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65535)
    throw new InvalidArgumentError('Give a number from 0 to 65535.');
  return Number(text);
}

/** An unset shell variable gives an empty path, which must not be taken for the default. */
function parsePath(text: string): string {
  if (!text) throw new InvalidArgumentError('Give a path.');
  return text;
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
  const portHelp = 'the port (default: the first free one from 6100)';

  command('init', 'Write a config, scripts and ignore lines that suit this project').action(async (flags) =>
    (await import('./init.js')).init(flags),
  );
  command('new <tag>', 'Write a story file for an element').action(async (tag, flags) =>
    (await import('./new.js')).newStory(tag, flags),
  );
  command('generate', 'Write the manifest, the story types and the registry')
    .option('--watch', 'keep them up to date')
    .option('--check', 'write nothing, and fail if a file is out of date')
    .action(async (flags, self: Command) => {
      if (flags.watch && flags.check) self.error('error: --watch and --check cannot be used together');
      await (await import('./generate.js')).generate(flags);
    });
  command('dev', 'Serve the catalog and follow changes')
    .option('--port <number>', portHelp, parsePort)
    .action(async (flags) => (await import('./dev.js')).dev(flags));
  command('build', 'Build the static site')
    .option('--out <dir>', 'where to write it (default: dist)', parsePath)
    .option('--strict', "fail when a package's element cannot be bundled")
    .action(async (flags) => (await import('./build.js')).build(flags));
  program
    .command('preview [dir]')
    .description('Serve a built site')
    .option('--config <file>', 'the config file that says where the site is')
    .option('--out <dir>', 'where the site is (default: dist)')
    .option('--port <number>', portHelp, parsePort)
    .action(async (dir, flags) => (await import('./preview.js')).preview({ out: dir, ...flags }));
  command('inspect [tag]', 'List the elements, or say why each member of one has its knob')
    .option('--json', 'print JSON')
    .action(async (tag, flags) => (await import('./inspect.js')).inspect(tag, flags));
  command('check', 'Open every element in a browser and compare it with the manifest')
    .option('--json', 'print JSON')
    .option('--strict', 'fail on warnings and notes too')
    .action(async (flags) => (await import('./check.js')).check(flags));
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
  if (error instanceof CommanderError) process.exitCode = error.exitCode && 2;
  else {
    const diagnostics = diagnosticsOf(error);
    for (const diagnostic of diagnostics.slice(0, 20)) note(formatDiagnostic(diagnostic, 'error'));
    if (diagnostics.length > 20) note(`And ${diagnostics.length - 20} more errors.`);
    process.exitCode = 1;
  }
}
