import { defineConfig } from 'tagbook/config';

export default defineConfig({
  title: 'Demo Design System',
  sources: ['../components/**/*.ts'],
  stories: ['../components/**/*.stories.{ts,js,html}'],
  pages: ['*.md'],
  exclude: ['../components/shared/testing.ts'],
});
