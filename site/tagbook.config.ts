import { defineConfig } from 'tagbook/config';

export default defineConfig({
  title: 'Demo Design System',
  sources: ['../components/**/*.ts'],
  stories: ['../components/**/*.stories.{ts,js,html}'],
  pages: ['*.md'],
  order: ['Introduction'],
  exclude: ['../components/shared/testing.ts'],
});
