import type { Diagnostic } from '../../../base/diagnostics.js';
import { readText } from '../../../base/read-text.js';
import type { Project } from '../../../project/project.js';
import { configOfElement } from '../corrections.js';
import type { Locator } from '../locate.js';
import type { FoundTag, Manifest } from '../manifest.js';
import type { PublishedPackage } from './published-package.js';

interface Candidate extends FoundTag {
  manifest: Manifest;
  locator: Locator;
  published?: PublishedPackage;
}

/** A package that spells out this share of its tags is taken to spell out all. */
const usualShare = 0.75;

function isSpelledOut({ tag, published }: Candidate): boolean {
  return !published || published.scripts.holds(tag);
}

/** `usesPrefix` says that the package puts its tags together, so that the rest of a tag is a trace of it. */
function hasTrace(
  { tag, declaration, definedIn, locator, published }: Candidate,
  usesPrefix: boolean,
): boolean {
  if (definedIn && locator.code(definedIn.path)) return true;
  if (declaration && locator.classFile(declaration)) return true;
  if (locator.byName(`${tag}.js`)) return true;
  return usesPrefix && !!published?.scripts.holdsEnd(tag.slice(tag.indexOf('-') + 1));
}

function isLeftToProject({ config, preview }: Project, tag: string): boolean {
  return !!configOfElement(config, tag).module || (!!preview && readText(preview).includes(tag));
}

/**
 * The tags of published packages that nothing can define, such as those of fixtures that were not published, each with
 * its warning. Where no tag of a package has a trace, its code is beyond reading, and all are kept.
 */
export function undefinableTags(project: Project, candidates: Candidate[]): Map<string, Diagnostic> {
  const spelledOut = new Set(candidates.filter(isSpelledOut));
  const usesPrefix = ({ manifest }: Candidate): boolean => {
    const all = candidates.filter((each) => each.manifest === manifest);
    return all.filter((each) => spelledOut.has(each)).length < all.length * usualShare;
  };
  const traced = new Set(
    candidates.filter((each) => spelledOut.has(each) || hasTrace(each, usesPrefix(each))),
  );
  const readable = new Set([...traced].map(({ manifest }) => manifest));
  const lost = candidates.filter(
    (each) => !traced.has(each) && readable.has(each.manifest) && !isLeftToProject(project, each.tag),
  );
  return new Map(
    lost.map(({ tag, manifest }) => [
      tag,
      {
        code: 'tag-without-code',
        file: manifest.file,
        tag,
        message: `<${tag}> is left out: the package lists it, but none of its scripts defines it.`,
        remedy: `If other code does, name that under elements["${tag}"].module in tagbook.config.ts. To silence this, add the tag to tags.exclude.`,
      },
    ]),
  );
}
