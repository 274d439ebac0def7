const MAX_URL_LENGTH = 2000;

export function isHttpUrl(text: string): boolean {
  return /^https?:\/\/\S+$/i.test(text) && URL.canParse(text) && text.length <= MAX_URL_LENGTH;
}
