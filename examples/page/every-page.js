// Runs before an example's own code, as a plain script: it must work when no module loads.
document.documentElement.classList.toggle('framed', self !== top);

function showFailure(reason) {
  if (document.querySelector('example-error')) return;
  const message = document.createElement('example-error');
  message.role = 'alert';
  message.textContent = `This example has failed. ${reason}`;
  document.documentElement.append(message);
}

addEventListener(
  'error',
  ({ target, error, message }) => {
    if (target instanceof HTMLScriptElement)
      showFailure('Its code did not load. Check the connection, and reload the page.');
    else if (error) showFailure(error.message ?? message);
  },
  true,
);
addEventListener('unhandledrejection', ({ reason }) => showFailure(reason?.message ?? reason));
