import { byId } from './dom.js';

/** Follows the system's light or dark scheme, which the button overrides. */
export function followTheme(onChange) {
  const system = matchMedia('(prefers-color-scheme: dark)');
  const button = byId('theme');
  const apply = isDark => {
    document.documentElement.dataset.theme = isDark ? 'dark' : 'light';
    button.setAttribute('aria-pressed', isDark);
    onChange();
  };

  system.addEventListener('change', () => apply(system.matches));
  button.addEventListener('click', () => apply(document.documentElement.dataset.theme !== 'dark'));
  apply(system.matches);
}
