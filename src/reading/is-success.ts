/**
 * Whether a response carries the file. An iOS app's web view serves its own files with the status 0. A response that
 * the browser hides from the page has that status too.
 */
export const isSuccess = ({ ok, status, type }: { ok: boolean; status: number; type: string }): boolean =>
  ok || (status === 0 && !['error', 'opaque', 'opaqueredirect'].includes(type));
