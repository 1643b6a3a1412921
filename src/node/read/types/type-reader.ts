import { Cache } from '../../base/cache.js';
import { hashOf, isInstalled } from '../../base/paths.js';
import { counted } from '../../base/progress.js';
import type { Alias } from '../../base/resolver.js';
import { classFacts, type ClassFacts } from './class-facts.js';
import { customArgs, type CustomArgs } from './custom-args.js';
import { analysedSources, ModuleGraph } from './module-graph.js';
import { createProgram } from './program.js';
import { ts, type TS } from './typescript.js';

export interface ClassRequest {
  file: string;
  className: string;
}

export interface ArgsRequest {
  file: string;
  /** Where the type argument of `MetaWithArgs` starts. */
  offset: number;
}

function typeNodeAt(node: TS.Node, offset: number): TS.TypeNode | undefined {
  if (ts.isTypeNode(node) && node.getStart() === offset) return node;
  if (offset < node.pos || offset >= node.end) return undefined;
  return ts.forEachChild(node, (child) => typeNodeAt(child, offset));
}

/** Asks the type checker, but only about files that changed, themselves or in what they import. */
export class TypeReader {
  private readonly imports: Cache<string[]>;
  private readonly answers: Cache<unknown>;
  private graph: ModuleGraph;

  constructor(
    cacheFolder: string,
    private readonly aliases: readonly Alias[] = [],
  ) {
    this.imports = new Cache(cacheFolder, 'imports');
    this.answers = new Cache(cacheFolder, 'types');
    this.graph = new ModuleGraph(this.imports, this.aliases);
  }

  classes(requests: ClassRequest[]): ClassFacts[] {
    const facts = new Map<ClassRequest, ClassFacts | undefined>();
    // The DOM's types are slow to load. Installed packages get them, since their answers stay in the cache. A class of
    // the project's is asked about again with them if its first answer turns out to need them.
    const needsDom = (request: ClassRequest): boolean =>
      isInstalled(request.file) || !!facts.get(request)?.properties.some((property) => property.needsDom);
    for (const withDom of [false, true]) {
      const some = requests.filter((request) => needsDom(request) === withDom);
      const answers = this.answer(some, withDom, (checker, source, { className }) =>
        classFacts(checker, source, className),
      );
      some.forEach((request, index) => facts.set(request, answers[index]));
    }
    return requests.map((request) => facts.get(request) as ClassFacts);
  }

  args(requests: ArgsRequest[]): CustomArgs[] {
    return this.answer(requests, true, (checker, source, { file, offset }) => {
      const node = source && typeNodeAt(source, offset);
      if (!node) throw new Error(`No type starts at offset ${offset} of ${file}.`);
      return customArgs(checker, node);
    });
  }

  /** Ends a run. Files are read afresh in the next. */
  finish(): void {
    this.imports.save();
    this.answers.save();
    analysedSources.clear();
    this.graph = new ModuleGraph(this.imports, this.aliases);
  }

  /** One answer for each request: from the cache, or else from `ask`. Those that are missing share one program. */
  private answer<Request extends { file: string }, Answer>(
    requests: Request[],
    withDom: boolean,
    ask: (checker: TS.TypeChecker, source: TS.SourceFile | undefined, request: Request) => Answer,
  ): Answer[] {
    const questions = requests.map((request) => {
      const key = hashOf(`${JSON.stringify(request)} ${withDom} ${this.graph.fingerprint(request.file)}`);
      return { request, key, answer: this.answers.get(key) };
    });
    const open = questions.filter(({ answer }) => answer === undefined);
    if (open.length) {
      const files = new Set(open.map(({ request }) => request.file));
      const program = createProgram([...files], this.graph, withDom);
      for (const question of counted('types checked', open)) {
        const { request, key } = question;
        const answer = ask(program.getTypeChecker(), program.getSourceFile(request.file), request);
        question.answer = this.answers.set(key, answer);
      }
    }
    return questions.map(({ answer }) => answer as Answer);
  }
}
