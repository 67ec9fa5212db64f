// Reports when an element becomes visible or hidden.

/**
 * It counts as hidden at first, and when it is scrolled away, not displayed, or in a hidden tab.
 * @param {Element} element
 * @param {(seen: boolean) => void} onChange
 * @returns {Stop}
 */
export function watchVisibility(element, onChange) {
  let onScreen = false;
  let seen = false;
  const report = () => {
    if (seen === (onScreen && !document.hidden)) return;
    seen = !seen;
    onChange(seen);
  };
  const observer = new IntersectionObserver((entries) => {
    onScreen = entries.at(-1)?.isIntersecting ?? false;
    report();
  });
  observer.observe(element);
  document.addEventListener("visibilitychange", report);
  return () => {
    observer.disconnect();
    document.removeEventListener("visibilitychange", report);
    onScreen = false;
    report();
  };
}
