import { defineConfig } from '@playwright/test';
import usual from '../../playwright.config.js';
import { inProject } from '../../scripts/lib/project.js';

export default defineConfig({
  ...usual,
  testDir: '.',
  outputDir: inProject('test-results/windows/browser'),
  reporter: [['list'], ['json', { outputFile: inProject('test-results/windows/playwright.json') }]],
  projects: [{ ...usual.projects[0], grep: undefined }],
});
