import { addons, defineBuilder, definePreview, knobs } from 'tagbook';
import '../components/tokens.css';

const people = {
  Ada: { name: 'Ada Lovelace', status: 'online' },
  Katherine: { name: 'Katherine Johnson', status: 'busy' },
  'A long name': { name: 'Maria Gaetana Agnesi de Milano' },
};

const samplePeople = defineBuilder({
  id: 'people',
  label: 'Sample people',
  fits: ({ type }) => type === 'User',
  onlyOnRequest: ({ isGiven }) => isGiven,
  knob: () => knobs.mapping('Ada', { options: people }),
});

export default definePreview({
  // The tokens follow `color-scheme`, which the theme addon sets.
  addons: [addons.theme(), addons.locale(['en-GB', 'de-DE', 'ar-EG']), ...addons.standard()],
  builders: [samplePeople],
  scenarios: [
    { name: 'Light', modes: { theme: 'light' } },
    { name: 'Dark', modes: { theme: 'dark' } },
  ],
});
