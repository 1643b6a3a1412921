// The script of the reports of `test` and `diff`: going through the changes, and marking each.
import {
  acceptCommand,
  verdictFile,
  verdictMarkdown,
  verdictTally,
  type ReviewedChange,
} from '../../model/verdicts.js';
import { copyText } from '../ui/copy-text.js';
import { recall, remember } from '../ui/storage.js';

type Verdict = ReviewedChange['verdict'];

const bar = document.getElementById('review') as HTMLElement;
const sections = [...document.querySelectorAll<HTMLElement>('[data-change]')];
const changes = sections.map(({ dataset }) => JSON.parse(dataset.change ?? '') as ReviewedChange);
/** Another run's report at the same address has another key. */
const storageKey = `verdicts:${bar.dataset.report}`;
const outcomeTime = 1500;
let current = -1;

function show(): void {
  sections.forEach((section, index) => {
    const verdict = changes[index]?.verdict ?? '';
    section.dataset.verdict = verdict;
    for (const button of section.querySelectorAll<HTMLButtonElement>('.marks button'))
      button.ariaPressed = String(button.value === verdict);
  });
  (bar.querySelector('output') as HTMLElement).textContent = verdictTally(changes);
  for (const button of bar.querySelectorAll<HTMLButtonElement>('#command, #file'))
    button.disabled = !acceptCommand(changes);
}

function mark(index: number, verdict: Verdict): void {
  const change = changes[index];
  if (!change) return;
  change.verdict = verdict;
  remember(storageKey, changes.map((each) => each.verdict).join());
  show();
}

function goTo(index: number): void {
  const section = sections[Math.max(0, index)];
  section?.focus({ preventScroll: true });
  section?.scrollIntoView({ block: 'nearest' });
}

function markAndGoOn(verdict: Verdict): void {
  mark(current, verdict);
  goTo(current + 1);
}

const keys: Record<string, () => void> = {
  j: () => goTo(current + 1),
  k: () => goTo(current - 1),
  a: () => markAndGoOn('accepted'),
  r: () => markAndGoOn('rejected'),
  u: () => mark(current, undefined),
};

async function copy(text: string, button: HTMLElement): Promise<void> {
  const isCopied = await copyText(text, bar);
  // Copying without the clipboard API takes the focus.
  button.focus();
  button.dataset.label ??= button.textContent ?? '';
  button.textContent = isCopied ? 'Copied' : 'Could not copy';
  setTimeout(() => (button.textContent = button.dataset.label ?? ''), outcomeTime);
}

function download(): void {
  const file = new Blob([`${JSON.stringify(verdictFile(changes), null, 2)}\n`], { type: 'application/json' });
  const link = { href: URL.createObjectURL(file), download: 'verdicts.json' };
  Object.assign(document.createElement('a'), link).click();
}

sections.forEach((section, index) => {
  section.addEventListener('focusin', () => (current = index));
  for (const button of section.querySelectorAll<HTMLButtonElement>('.marks button')) {
    button.onclick = () => mark(index, button.ariaPressed === 'true' ? undefined : (button.value as Verdict));
  }
  const slider = section.querySelector<HTMLInputElement>('.wipe input');
  slider?.addEventListener('input', () => section.style.setProperty('--at', `${slider.value}%`));
});
addEventListener('keydown', ({ key, ctrlKey, metaKey, altKey }) => {
  if (!ctrlKey && !metaKey && !altKey) keys[key.toLowerCase()]?.();
});
bar.addEventListener('click', ({ target }) => {
  const button = target as HTMLElement;
  if (button.id === 'markdown') void copy(verdictMarkdown(changes), button);
  if (button.id === 'command') void copy(acceptCommand(changes), button);
  if (button.id === 'file') download();
});
const stored = recall(storageKey)?.split(',') ?? [];
changes.forEach((change, index) => (change.verdict = (stored[index] || undefined) as Verdict));
bar.hidden = false;
show();
