// What search engines and link previews read of a page.
import { escapeHtml } from '../../base/escape.js';
import { brandingOf } from '../../project/branding.js';
import type { Project } from '../../project/project.js';
import { publicUrlOf } from './page-links.js';

export interface PageFacts {
  /** Its path in the site. */
  file: string;
  title: string;
  description: string;
  /** Only links open it. */
  isHidden?: boolean;
  /** The path of the same text as Markdown. */
  markdown?: string;
}

/** Link previews take no SVG. */
function imageOf(project: Project): string | undefined {
  const { logo } = brandingOf(project);
  return logo && /\.(png|jpe?g|webp)$/i.test(logo) ? logo : undefined;
}

/** A tag that the config's `head` has is left to it on the home page, and an image on every page. */
export function headWriter(project: Project): (facts: PageFacts) => string {
  const { url, head = '' } = project.config;
  const image = url && !head.includes('og:image') ? imageOf(project) : undefined;
  return ({ file, title, description, isHidden, markdown }) => {
    const address = url && !isHidden ? publicUrlOf(file, url) : undefined;
    const tags = {
      description,
      robots: isHidden ? 'noindex' : undefined,
      'og:type': 'website',
      'og:site_name': project.title,
      'og:title': title,
      'og:description': description,
      'og:url': address,
      'og:image': url && image && publicUrlOf(image, url),
      'twitter:card': 'summary',
    };
    const metas = Object.entries(tags).flatMap(([name, content]) => {
      if (!content || (file === 'index.html' && head.includes(`"${name}"`))) return [];
      return `<meta ${name.startsWith('og:') ? 'property' : 'name'}="${name}" content="${escapeHtml(content)}">`;
    });
    if (address) metas.push(`<link rel="canonical" href="${escapeHtml(address)}">`);
    if (markdown) metas.push(`<link rel="alternate" type="text/markdown" href="${markdown}">`);
    return metas.join('\n');
  };
}

export function sitemapXml(files: string[], siteUrl: string): string {
  const urls = files.map((file) => `<url><loc>${escapeHtml(publicUrlOf(file, siteUrl))}</loc></url>\n`);
  return `<?xml version="1.0" encoding="UTF-8"?>\n<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">\n${urls.join('')}</urlset>\n`;
}
