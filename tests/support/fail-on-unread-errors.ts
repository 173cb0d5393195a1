// Every test file starts with this. A test fails on a system error that was logged to the console, and on an error
// in a helper's log that it did not read. A test that expects a logged error mocks `console.error`.
import { afterEach, beforeAll } from 'vitest';
import { createErrorLog, throwUnreadErrors } from './error-log.ts';

beforeAll(() => {
  const logged = createErrorLog<Error>();
  const { error } = console;
  console.error = (...values: unknown[]) => {
    if (values[0] instanceof Error && values[0].name === 'SystemError') logged.add(values[0]);
    else error(...values);
  };
  return () => {
    console.error = error;
  };
});

afterEach(throwUnreadErrors);
