// A module of its own, so that only stories with a Lit template download Lit's renderer.
export { render } from 'lit/html.js';
