import { expect, test } from 'vitest';
import { explainFailure, nameOfUrl } from './download.ts';

test.each([
  ['http://example.org/a.ttl', 'https:', true, /mixed content/],
  ['http://127.0.0.1/a.ttl', 'https:', true, /CORS/],
  ['https://example.org/a.ttl', 'https:', true, /CORS/],
  ['https://example.org/a.ttl', 'http:', false, /offline/],
])('a failed request for %s from a page on %s is explained', (url, protocol, online, message) => {
  expect(explainFailure(url, protocol, online)).toMatch(message);
});

test.each([
  ['https://example.org/data/Am%C3%A9lie.ttl?raw=1', 'Amélie.ttl'],
  ['https://example.org/100%/', '100%'],
  ['https://example.org', 'example.org'],
])('%s is called %s', (url, name) => {
  expect(nameOfUrl(url)).toBe(name);
});
