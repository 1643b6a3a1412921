import { Cache } from '../../base/cache.js';
import { hashOf, isInstalled } from '../../base/paths.js';
import type { Alias } from '../../base/resolver.js';
import { classFacts, type ClassFacts } from './class-facts.js';
import { customArgs, type CustomArgs } from './custom-args.js';
import { analysedSources, ModuleGraph } from './module-graph.js';
import { plainClass, probeClassName } from './plain-class.js';
import { createProgram, sourceOf } from './program.js';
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
  return node.pos <= offset && offset < node.end
    ? ts.forEachChild(node, (child) => typeNodeAt(child, offset))
    : undefined;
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
    // An installed package is read once and then cached, so it can afford the DOM's types.
    for (const withDom of [false, true]) {
      const some = requests.filter(({ file }) => isInstalled(file) === withDom);
      const answers = this.cached(some, (open) => this.readClasses(open, withDom));
      some.forEach((request, index) => facts.set(request, answers[index]));
    }
    return requests.map((request) => facts.get(request) as ClassFacts);
  }

  args(requests: ArgsRequest[]): CustomArgs[] {
    return this.cached(requests, (open) =>
      this.check(open, true, (checker, source, { offset }) =>
        customArgs(checker, typeNodeAt(source as TS.SourceFile, offset) as TS.TypeNode),
      ),
    );
  }

  /** Ends a run. Files are read afresh in the next. */
  finish(): void {
    this.imports.save();
    this.answers.save();
    analysedSources.clear();
    this.graph = new ModuleGraph(this.imports, this.aliases);
  }

  private readClasses(requests: ClassRequest[], withDom: boolean): ClassFacts[] {
    const byChecker = (some: ClassRequest[]): ClassFacts[] =>
      this.check(some, withDom, (checker, source, { className }) => classFacts(checker, source, className));
    const plain = requests.map(({ file, className }) =>
      /(?<!\.d)\.tsx?$/.test(file)
        ? plainClass(sourceOf(file, this.graph), className, this.graph)
        : undefined,
    );
    const probes = [...new Set(plain.flatMap((each) => each?.probes ?? []))];
    const probed = this.cached(
      probes.map((file) => ({ file, className: probeClassName })),
      byChecker,
    );
    const answers = new Map(probes.map((probe, index) => [probe, probed[index]]));
    const facts = plain.map((each) => each?.complete((probe) => answers.get(probe) as ClassFacts));
    const rest = byChecker(requests.filter((_, index) => !facts[index])).reverse();
    return facts.map((each) => each ?? (rest.pop() as ClassFacts));
  }

  /** `read` is given the requests that have no answer yet. */
  private cached<Request extends { file: string }, Answer>(
    requests: Request[],
    read: (open: Request[]) => Answer[],
  ): Answer[] {
    const questions = requests.map((request) => {
      const key = hashOf(`${JSON.stringify(request)} ${this.graph.fingerprint(request.file)}`);
      return { request, key, answer: this.answers.get(key) };
    });
    const open = questions.filter(({ answer }) => answer === undefined);
    const answers = read(open.map(({ request }) => request));
    open.forEach((question, index) => (question.answer = this.answers.set(question.key, answers[index])));
    return questions.map(({ answer }) => answer as Answer);
  }

  private check<Request extends { file: string }, Answer>(
    requests: Request[],
    withDom: boolean,
    ask: (checker: TS.TypeChecker, source: TS.SourceFile | undefined, request: Request) => Answer,
  ): Answer[] {
    if (!requests.length) return [];
    const program = createProgram([...new Set(requests.map(({ file }) => file))], this.graph, withDom);
    return requests.map((request) =>
      ask(program.getTypeChecker(), program.getSourceFile(request.file), request),
    );
  }
}
