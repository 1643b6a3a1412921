import { escapeHtml } from '../../base/escape.js';
import type { RunResults, ScenarioResult } from './results.js';

/** XML cannot hold most control characters, even escaped. */
function xmlText(value: string): string {
  return escapeHtml(value.replace(/[^\P{Cc}\n\t]/gu, ''));
}

function failureOf({ errors, place = '' }: ScenarioResult): string {
  const [message] = errors;
  if (message === undefined) return '';
  return `<failure message="${xmlText(message)}">${xmlText([...errors, place].join('\n'))}</failure>`;
}

function testCase(result: ScenarioResult): string {
  const { story, scenario, browser, milliseconds } = result;
  const className = xmlText(`${browser}.${story}`);
  const attributes = `classname="${className}" name="${xmlText(scenario)}" time="${milliseconds / 1000}"`;
  return `    <testcase ${attributes}>${failureOf(result)}</testcase>`;
}

export function junitXml({ results }: RunResults): string {
  const counts = `tests="${results.length}" failures="${results.filter(({ passed }) => !passed).length}"`;
  const lines = [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites ${counts}>`,
    `  <testsuite name="tagbook" ${counts}>`,
    ...results.map(testCase),
    '  </testsuite>',
    '</testsuites>',
  ];
  return `${lines.join('\n')}\n`;
}
