import { definePreview } from 'tagbook';
import '../components/tokens.css';

export default definePreview({
  setup(_, { theme }) {
    // The tokens follow `color-scheme`.
    document.documentElement.style.colorScheme = theme;
  },
});
