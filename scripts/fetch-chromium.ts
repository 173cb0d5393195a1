export async function fetchChromium(): Promise<string> {
  throw new Error('No Chrome or Chromium was found. Install one, or set CHROME_PATH to its executable.');
}
