const KEY = 'phasewalk.theme';

/** Applies the remembered theme, and follows the picker. */
export function startTheme() {
  const picker = document.getElementById('theme');
  const apply = () => {
    document.documentElement.style.colorScheme = picker.value;
  };
  picker.value = localStorage.getItem(KEY) ?? picker.value;
  picker.addEventListener('change', () => {
    localStorage.setItem(KEY, picker.value);
    apply();
  });
  apply();
}
