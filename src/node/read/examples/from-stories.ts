import { titleCase } from '../../../model/ids.js';
import type { Snippet } from './snippet.js';
import type { StaticModule } from './static/modules.js';
import { childHtml, lostData } from './static/template.js';
import { Closure, fieldsOf, type Fields, type Value } from './static/values.js';

const maxStories = 100;

/** A story gives a template, a string of HTML, or a container whose `innerHTML` it has set. */
function htmlOf(result: Value): string | undefined {
  const content = result instanceof Map ? result.get('innerHTML') : result;
  return typeof content === 'string' ? content : childHtml(content);
}

/** Whether an element had nothing to show but the data that its properties were given. */
function isEmptyWithoutData(html: string): boolean {
  const emptyTags = html.match(/<[\w.]+-[^<>]*>(?=\s*<\/)/g) ?? [];
  return emptyTags.some((tag) => tag.includes(lostData) && !/\slabel=/.test(tag));
}

function textAt(fields: Fields, key: string): string | undefined {
  const value = fields.get(key);
  return typeof value === 'string' ? value : undefined;
}

/** The markup of each story that can be told without running it, with the story's args filled in. */
export function snippetsInStoryFile({ scope, exports, resolver }: StaticModule, names: string[]): Snippet[] {
  const meta = fieldsOf(scope.get(exports.get('default') ?? 'meta'));
  const title = textAt(meta, 'title')?.split('/').at(-1);
  const about = [textAt(meta, 'component'), ...names, title].flatMap((name) => name ?? []);
  return [...exports].slice(0, maxStories).flatMap(([key, local]): Snippet[] => {
    resolver.restart();
    const story = scope.get(local);
    const fields = fieldsOf(story);
    if (fields === meta || !(story instanceof Closure || story instanceof Map)) return [];
    const render = story instanceof Closure ? story : (fields.get('render') ?? meta.get('render'));
    const args = new Map([...fieldsOf(meta.get('args')), ...fieldsOf(fields.get('args'))]);
    const html = htmlOf(resolver.call(render, [args, new Map([['args', args]])]));
    if (!html || isEmptyWithoutData(html)) return [];
    const name = textAt(fields, 'name') ?? textAt(fields, 'storyName') ?? titleCase(key);
    const hadScript = html.includes(lostData);
    return [{ html: html.replaceAll(` ${lostData}`, ''), origin: 'story', name, about, hadScript }];
  });
}
