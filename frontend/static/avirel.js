// Every page works without this file; it only makes them quicker.

// An answer that lacks the part to swap, such as an error or the login page, is shown whole.
document.addEventListener('htmx:beforeSwap', (event) => {
  const { xhr, isError } = event.detail;
  if (new URL(xhr.responseURL).pathname === '/login') {
    event.detail.shouldSwap = false;
    location.reload();
  } else if (isError) {
    Object.assign(event.detail, {
      shouldSwap: true,
      target: document.querySelector('main'),
      selectOverride: 'main',
      swapOverride: 'outerHTML',
    });
  }
});

// A second click on a slow form would send it twice, and meet its own change as a conflict.
document.addEventListener('submit', (event) => {
  const form = event.target;
  if (form.method !== 'post' || event.defaultPrevented) return;
  if (form.dataset.sent) event.preventDefault();
  form.dataset.sent = 'true';
  setTimeout(() => delete form.dataset.sent, 2000);
});
