import { html } from 'lit';
import { MetaWithArgs } from 'tagbook';
import { Defaults, Story } from './member-card.stories.g.js';

interface Member {
  /**
   * The person's full name.
   * @default 'Grace Hopper'
   */
  name: string;
  /** What the person may do in the team. */
  role: 'Owner' | 'Editor' | 'Viewer';
  /** Whether the invitation is still unanswered. */
  invited: boolean;
}

export const meta = MetaWithArgs<Member>({
  path: '[Patterns]',
  description: 'A card, an avatar, a badge and a button, put together to show one member of a team.',
});

export const defaults = Defaults({
  builder: ({ name, role, invited }) => html`
    <demo-card style="max-width: 22rem">
      <div style="display: flex; align-items: center; gap: 12px">
        <demo-avatar .user=${{ name }}></demo-avatar>
        <strong style="flex: 1">${name}</strong>
        <demo-badge tone=${invited ? 'warning' : 'neutral'}>${invited ? 'Invited' : role}</demo-badge>
      </div>
      <demo-button slot="footer" size="small">${invited ? 'Invite again' : 'Change role'}</demo-button>
    </demo-card>
  `,
});

export const $Active = Story();

export const $Invited = Story({ args: { role: 'Viewer', invited: true } });
